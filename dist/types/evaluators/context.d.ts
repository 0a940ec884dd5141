import type { Evaluation } from '../results/evaluation.js';
import type { EvaluatorSpec, Task } from './spec.js';
export interface Prompt {
    system: string;
    prompt: string;
}
/** Writes a prompt in at most `room` tokens, or as short as it can be. */
export type WritePrompt = (room: number) => Prompt;
/**
 * One answer of a model that has no tools and no context but this. Rejects when the provider fails or the prompt
 * cannot fit, and with `UnusableReply` when the model did not finish.
 */
export type AskModel = (write: WritePrompt) => Promise<string>;
/** Where the paths in a declaration start. Both are absolute. */
export interface Folders {
    caseDirectory: string;
    projectDirectory: string;
}
/** Checks that come from no case file start at the project. */
export declare function foldersOf(caseFile: string | undefined, project: string): Folders;
/** What a judge may use beside the session and its options. */
export interface EvaluationContext extends Folders {
    /** Its name in reports. */
    name: string;
    members: readonly EvaluatorSpec[];
    evaluate(member: EvaluatorSpec): Promise<Evaluation>;
    task: Task;
    /** The suite's, from 0 to 100. */
    threshold: number;
    /** The workspace as the agent left it. Absent for a recorded session. */
    workspacePath?: string | undefined;
    /** For a judge that needs `model`. */
    askJudge: AskModel;
    /** The whole environment, secrets included: pass on only what a declaration names. */
    environment: NodeJS.ProcessEnv;
    signal: AbortSignal;
}
