import type { CaseResult, Results, RunHeader } from '../results/summary.js';
import type { Settings } from '../settings/schema.js';
import type { AnswerKey } from '../suite/answer-key.js';
import type { Case } from '../suite/case.js';
import type { Ending } from './ending.js';
import { type StartRequest } from './start.js';
export interface RunRequest extends Omit<StartRequest, 'signal'> {
    settings: Settings;
    cases: Case[];
    /** Absolute files and folders that the agent must not see. */
    privatePaths: string[];
    suite: AnswerKey;
    /** The results folder. */
    folder: string;
    baseline: Results | undefined;
    resume: boolean;
    ending: Ending;
    /** Why there may be no key, such as a pull request from a fork. */
    missingKeyHint?: string | undefined;
    /** The suite can run. Nothing is written before this. */
    onReady(): void;
}
export interface Played extends Pick<RunHeader, 'git' | 'sandbox' | 'loaded'> {
    /** In the suite's order. Their details are saved. */
    cases: CaseResult[];
    /** Those of commands that ran as subtasks. */
    subtaskModels: string[];
    version: string;
}
/** A run: start, confine, plan, recall, play. Each phase is a file of this folder. */
export declare function runPhases(request: RunRequest): Promise<Played>;
