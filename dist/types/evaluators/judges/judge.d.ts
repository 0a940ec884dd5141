import type { Evaluation } from '../../results/evaluation.js';
import type { EvaluationContext } from '../context.js';
import type { EvaluatorSpec } from '../spec.js';
import { type EvaluateMember } from './composite.js';
/** Evaluates what is not a built-in rule. Never rejects: a fault becomes the status `error`. */
export declare function evaluateJudge(spec: EvaluatorSpec, context: EvaluationContext, evaluateMember: EvaluateMember): Promise<Evaluation>;
