import type { Evaluation } from '../results/evaluation.js';
import type { EvaluationContext } from './context.js';
import type { EvaluatorSpec } from './spec.js';
/** One evaluation for each spec, in their order. Never rejects: a fault becomes the status `error`. */
export declare function evaluateAll(specs: readonly EvaluatorSpec[], context: EvaluationContext): Promise<Evaluation[]>;
