import type { Violation } from '../results/evaluation.js';
import type { Recording } from '../timeline/recording.js';
import type { EvaluatorSpec } from './spec.js';
/** The violations of a session that is still running which no later event can undo. */
export declare function settledViolations(specs: readonly EvaluatorSpec[], recording: Recording): {
    evaluator: string;
    violation: Violation;
}[];
