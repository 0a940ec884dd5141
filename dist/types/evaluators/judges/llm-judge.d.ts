import type { Evaluation } from '../../results/evaluation.js';
import type { EvaluationContext } from '../context.js';
import type { EvaluatorSpec } from '../spec.js';
export declare function evaluateWithModel(spec: EvaluatorSpec, context: EvaluationContext): Promise<Evaluation>;
