import type { Recording } from '../timeline/recording.js';
import type { Task } from './spec.js';
/** One call of a model that has no tools and no context but this. Rejects when the provider fails. */
export type AskModel = (request: {
    system: string;
    prompt: string;
}) => Promise<string>;
/** All that an evaluator may use. Built-in rules use the recording alone. */
export interface EvaluationContext {
    /** Known secrets are already redacted from it. */
    recording: Recording;
    /** For built-in rules only: a password such as `postgres` is also an ordinary word that a case may expect. */
    unredacted?: Recording | undefined;
    task: Task;
    /** The suite's, from 0 to 100. */
    threshold: number;
    /** The case file's folder, absolute. */
    caseDirectory: string;
    /** The project's root, absolute. */
    projectDirectory: string;
    /** The workspace as the agent left it. Absent for a recorded session. */
    workspacePath?: string | undefined;
    /** Absent when there is no real judge model. */
    askJudge?: AskModel | undefined;
    /** The whole environment, secrets included: pass on only what a declaration names. */
    environment: NodeJS.ProcessEnv;
    signal: AbortSignal;
}
