import type { Check, Evaluation, Evidence } from '../../results/evaluation.js';
import type { EvaluationContext } from '../context.js';
import type { EvaluatorSpec } from '../spec.js';
/** Unlike a rule, a judge states its own score and verdict. */
export interface Ruling {
    passed: boolean;
    /** From 0 to 100. */
    score: number;
    checks: Check[];
    /** Each becomes a violation at the end of the timeline. */
    faults: {
        type: string;
        message: string;
    }[];
    evidence?: Evidence[] | undefined;
    reason?: string | undefined;
}
/** The lowest passing score from 0 to 100, for a declaration's `threshold` from 0 to 1. */
export declare function passMark(declared: number | undefined, context: EvaluationContext): number;
export declare function judgedEvaluation(spec: EvaluatorSpec, context: EvaluationContext, ruling: Ruling): Evaluation;
