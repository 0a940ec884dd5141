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
    /** What broke the session off, through no fault of the agent's. */
    fault?: string | undefined;
}
export type TrialVerdict = Pick<TrialResult, 'status' | 'score' | 'error' | 'errorKind' | 'reasons' | 'reasonKinds' | 'evaluations'>;
interface Reason {
    kind: NonNullable<TrialResult['reasonKinds']>[number];
    text: string;
}
export declare function failsTrial(violation: Violation, failOnViolation: FailOn): boolean;
/** With a `fault`, the evaluations hold only what was settled before it. */
export declare function judgeTrial(facts: TrialFacts): TrialVerdict;
export declare function inError({ score, evaluations }: Pick<TrialVerdict, 'score' | 'evaluations'>, errorKind: TrialVerdict['errorKind'], error: string): TrialVerdict;
export declare function verdictOf(status: TrialVerdict['status'], score: number | null, reasons: Reason[], evaluations: Evaluation[]): TrialVerdict;
export {};
