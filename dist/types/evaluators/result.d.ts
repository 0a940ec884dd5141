import type { Check, Evaluation, Evidence, Violation } from '../results/evaluation.js';
import type { EvaluatorSpec } from './spec.js';
type Named = Pick<EvaluatorSpec, 'name' | 'weight'>;
export interface Findings {
    checks: Check[];
    violations: Violation[];
    evidence?: Evidence[] | undefined;
    /** With no checks, why there was nothing to judge. */
    reason?: string | undefined;
}
/** Skipped with no checks and no violation; else passed when every check is met and no error is unexpected. */
export declare function evaluationOf(spec: Named, { checks, violations, evidence, reason }: Findings): Evaluation;
export declare function skippedEvaluation(spec: Named, reason: string): Evaluation;
export declare function errorEvaluation(spec: Named, reason: string): Evaluation;
export {};
