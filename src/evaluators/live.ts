import type { Violation } from '../results/evaluation.js';
import type { Recording } from '../timeline/recording.js';
import { Session } from '../timeline/session.js';
import { isRuleType } from './options.js';
import { withContainment } from './rules/containment.js';
import { evaluateRule } from './rules.js';
import type { EvaluatorSpec } from './spec.js';

/** Violations that point at a call and that later events may still undo. */
const PROVISIONAL = ['insufficient-read', 'file-mismatch', 'content-mismatch'];

/** The violations of a session that is still running which no later event can undo. */
export function settledViolations(
  specs: readonly EvaluatorSpec[],
  recording: Recording,
): { evaluator: string; violation: Violation }[] {
  const session = new Session(recording);
  return withContainment(specs, recording)
    .filter(({ type }) => isRuleType(type))
    .flatMap((spec) =>
      evaluateRule(spec, session)
        .violations.filter(isSettled)
        .map((violation) => ({ evaluator: spec.name, violation })),
    );
}

function isSettled({ type, eventIndex, evidence }: Violation): boolean {
  const cause = type === 'unexpected-violation' ? (evidence as { type: string }).type : type;
  return type === 'over-budget' || (eventIndex !== undefined && !PROVISIONAL.includes(cause));
}
