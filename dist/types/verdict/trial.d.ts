import type { Evaluation, Violation } from '../results/evaluation.js';
import type { GateSettings, TrialResult } from '../results/summary.js';
import type { Recording } from '../timeline/recording.js';
type FailOn = GateSettings['failOnViolation'];
export interface TrialFacts {
    evaluations: Evaluation[];
    threshold: number;
    failOnViolation: FailOn;
    /** The case passes when its evaluators fail it. */
    expectFailure: boolean;
    stopped?: Recording['stopped'];
    /** A fault that is not the agent's. */
    error?: string | null | undefined;
}
export type TrialVerdict = Pick<TrialResult, 'status' | 'score' | 'error' | 'reasons' | 'evaluations'>;
export declare function failsTrial(violation: Violation, failOnViolation: FailOn): boolean;
export declare function judgeTrial(facts: TrialFacts): TrialVerdict;
export {};
