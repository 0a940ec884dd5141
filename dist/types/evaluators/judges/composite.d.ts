import type { Evaluation } from '../../results/evaluation.js';
import type { EvaluationContext } from '../context.js';
import type { EvaluatorSpec } from '../spec.js';
export type EvaluateMember = (member: EvaluatorSpec, context: EvaluationContext) => Promise<Evaluation>;
export declare function evaluateComposite(spec: EvaluatorSpec, context: EvaluationContext, evaluateMember: EvaluateMember): Promise<Evaluation>;
