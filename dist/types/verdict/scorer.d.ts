import { type AskModel } from '../evaluators/context.js';
import { type EvaluatorSpec, type Task } from '../evaluators/spec.js';
import type { Violation } from '../results/evaluation.js';
import type { SettingsFor } from '../settings/roles.js';
import type { Recording } from '../timeline/recording.js';
import { type TrialVerdict } from './trial.js';
/** What a session is held against. Paths in it start from `file`, and from the project when it has none. */
export interface Checks {
    evaluators: readonly EvaluatorSpec[];
    task: Task;
    /** The trial passes when its evaluators fail it. */
    expectFailure: boolean;
    file?: string | undefined;
}
export type ScoringSettings = SettingsFor<'project' | 'score'>;
/** What there is beside the recording. */
export interface Circumstances {
    /** What broke the session off, through no fault of the agent's. */
    fault?: string | undefined;
    /** The recording without secrets, for judges. */
    redacted?: Recording | undefined;
    workspacePath?: string | undefined;
    askJudge?: AskModel | undefined;
    signal?: AbortSignal | undefined;
}
/** The one way from a recording to a trial's verdict. An evaluator's fault is the status `error`. */
export declare function scoreTrial(checks: Checks, recording: Recording, settings: ScoringSettings, circumstances?: Circumstances): Promise<TrialVerdict>;
/** The violations of a session that still runs which no later event can undo, and whether it can still pass. */
export declare function scoreSoFar({ evaluators, expectFailure }: Pick<Checks, 'evaluators' | 'expectFailure'>, recording: Recording, { failOnViolation, threshold }: Pick<ScoringSettings, 'failOnViolation' | 'threshold'>): {
    settled: {
        evaluator: string;
        violation: Violation;
    }[];
    isLost: boolean;
};
/** What a reader should know of a verdict on a recording whose workspace is gone, a sentence each. */
export declare function caveatsOn({ evaluators }: Checks, recording: Recording, verdict: TrialVerdict): string[];
