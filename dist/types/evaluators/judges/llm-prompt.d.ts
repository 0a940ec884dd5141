import type { Recording } from '../../timeline/recording.js';
import type { Task } from '../spec.js';
export declare function judgePrompt(task: Task, expectations: string[], recording: Recording): {
    system: string;
    prompt: string;
};
