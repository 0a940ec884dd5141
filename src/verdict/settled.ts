import { descriptorOf, withDefaults } from '../evaluators/lookup.js';
import type { EvaluatorSpec } from '../evaluators/spec.js';
import type { Evaluation, Violation } from '../results/evaluation.js';
import { scoreOf } from '../results/score.js';
import type { Session } from '../timeline/session.js';
import { conclude, evaluateRule } from './evaluation.js';
import { heldBy } from './gaps.js';
import { evaluationOf, type Graded } from './graded.js';

// What is certain of a session that has not ended as the agent chose: it still runs, or a fault broke it off.

const OPEN = 'The session was broken off before this was settled.';

export interface SoFar {
  session: Session;
  threshold: number;
  /** The agent can undo nothing any more, so its deeds are settled too. */
  isOver: boolean;
}

/** Only the violations that no later event could undo, with the best score still to be had. Else it is skipped. */
export function evaluateSettled(spec: EvaluatorSpec, soFar: SoFar): Evaluation {
  const { session, threshold, isOver } = soFar;
  const evaluator = descriptorOf(spec);
  if (evaluator.kind === 'rule')
    return evaluateRule(withAnyTypeExpected(spec), session, undefined, (parts) =>
      settledOf(spec, parts, isOver),
    );
  const members = (spec.members ?? []).map((member) => evaluateSettled(member, soFar));
  const failure = evaluator.failsAnyway?.(withDefaults(evaluator, spec.options), members, threshold);
  return failure && !spec.expectations?.length
    ? conclude(spec, evaluator, [failure], session, heldBy(session.recording))
    : evaluationOf(spec, [{ checks: [], violations: [], reason: OPEN }]);
}

function settledOf(spec: EvaluatorSpec, parts: readonly Graded[], isOver: boolean): Graded[] {
  const sifted = parts.map(({ checks, violations }) => ({
    checks,
    violations: violations.filter((violation) => isSettled(spec, violation) || (isOver && violation.deed)),
  }));
  const settled = sifted.filter(({ violations }) => violations.length > 0);
  const { status } = evaluationOf(spec, settled);
  if (status === 'skipped') return [...settled, { checks: [], violations: [], reason: OPEN }];
  const atBest = sifted.flatMap(({ checks, violations }) =>
    checks.map((check) => ({ ...check, passed: check.passed || violations.length === 0 })),
  );
  return [...settled, { checks: [], violations: [], ruling: { status, score: scoreOf(atBest) ?? 0 } }];
}

/** A settled violation stays one, but its type can still change, as when context is read too late. */
function withAnyTypeExpected(spec: EvaluatorSpec): EvaluatorSpec {
  const expectations = spec.expectations?.map((each) =>
    each.shouldViolate ? { ...each, violationType: undefined } : each,
  );
  return { ...spec, expectations };
}

function isSettled(spec: EvaluatorSpec, { type, evidence }: Violation): boolean {
  const cause = type === 'unexpected-violation' ? (evidence as { type: string }).type : type;
  return descriptorOf(spec).violations[cause]?.settles === 'at-once';
}
