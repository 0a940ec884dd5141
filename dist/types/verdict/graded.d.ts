import type { Findings } from '../evaluators/findings.js';
import type { EvaluatorSpec } from '../evaluators/spec.js';
import type { Evaluation, Violation } from '../results/evaluation.js';
/** Findings in which every violation has its severity and its time. */
export interface Graded extends Omit<Findings, 'violations'> {
    violations: Violation[];
}
type Named = Pick<EvaluatorSpec, 'name' | 'weight'>;
/**
 * A judge's own ruling stands. Else it is skipped with no checks and no violation, and passed when every check
 * is met and no error is unexpected.
 */
export declare function evaluationOf({ name, weight }: Named, parts: readonly Graded[]): Evaluation;
export declare function errorEvaluation(spec: Named, reason: string): Evaluation;
export {};
