import type { Recording } from '../../../timeline/recording.js';
import type { AskModel } from '../../context.js';
import type { Task } from '../../spec.js';
import { type ModelVerdict } from './verdict.js';
export declare function askForVerdict(ask: AskModel, task: Task, expectations: string[], recording: Recording): Promise<ModelVerdict>;
