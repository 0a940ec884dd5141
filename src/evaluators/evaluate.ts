import { messageOf } from '../input/problem.js';
import type { Evaluation } from '../results/evaluation.js';
import { Session } from '../timeline/session.js';
import type { EvaluationContext } from './context.js';
import { applyExpectations } from './expectations.js';
import { isRuleType } from './options.js';
import { errorEvaluation } from './result.js';
import { withContainment } from './rules/containment.js';
import { evaluateRule } from './rules.js';
import type { EvaluatorSpec } from './spec.js';

/** One evaluation for each spec, in their order. Never rejects: a fault becomes the status `error`. */
export function evaluateAll(
  specs: readonly EvaluatorSpec[],
  context: EvaluationContext,
): Promise<Evaluation[]> {
  const session = new Session(context.unredacted ?? context.recording);
  const evaluate = async (spec: EvaluatorSpec): Promise<Evaluation> => {
    if (isRuleType(spec.type)) return evaluateRule(spec, session);
    try {
      const { evaluateJudge } = await import('./judges/judge.js');
      const evaluation = await evaluateJudge(spec, context, evaluate);
      return applyExpectations(spec, evaluation, context.recording.timeline.at(-1)?.timestamp ?? 0);
    } catch (error) {
      return errorEvaluation(spec, messageOf(error));
    }
  };
  return Promise.all(withContainment(specs, context.recording).map(evaluate));
}
