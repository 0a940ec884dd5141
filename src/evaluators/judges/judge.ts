import { messageOf } from '../../input/problem.js';
import type { Evaluation } from '../../results/evaluation.js';
import type { EvaluationContext } from '../context.js';
import { errorEvaluation } from '../result.js';
import type { EvaluatorSpec } from '../spec.js';
import { type EvaluateMember, evaluateComposite } from './composite.js';
import { evaluateWithModel } from './llm-judge.js';
import { evaluateCodeJudge } from './programs/run-judge.js';
import { evaluateModule } from './programs/run-module.js';

/** Evaluates what is not a built-in rule. Never rejects: a fault becomes the status `error`. */
export async function evaluateJudge(
  spec: EvaluatorSpec,
  context: EvaluationContext,
  evaluateMember: EvaluateMember,
): Promise<Evaluation> {
  try {
    switch (spec.type) {
      case 'llm-judge':
        return await evaluateWithModel(spec, context);
      case 'code_judge':
        return await evaluateCodeJudge(spec, context);
      case 'module':
        return await evaluateModule(spec, context);
      case 'composite':
        return await evaluateComposite(spec, context, evaluateMember);
      default:
        return errorEvaluation(spec, `There is no evaluator of the type ${spec.type}.`);
    }
  } catch (error) {
    return errorEvaluation(spec, messageOf(error));
  }
}
