import { type Exchange } from './exchanges.js';
import type { Recording } from './recording.js';
import { type Step } from './step.js';
import { type Turn } from './turns.js';
export interface Approval {
    by: 'permission' | 'reply' | 'waiver';
    /** The position in the timeline at which the user gave it. */
    index: number;
    /** For a reply: what was asked. */
    request?: string;
    /** For a reply: the task, the plan and the answer. For a waiver: its words. */
    context?: string;
}
/** Where a call stood with the user when it was made. */
export interface Standing {
    approval?: Approval | undefined;
    /** What the user had refused, when the call goes against it. */
    refusal?: string | undefined;
}
interface Sources {
    recording: Recording;
    allSteps: Step[];
    turns: Turn[];
    exchanges: Exchange[];
}
export declare function standingsOf({ recording, allSteps, turns, exchanges }: Sources): Map<Step, Standing>;
/** People name a file by its path, its folder or its last part. */
export declare function isNamed(file: string, written: string): boolean;
export {};
