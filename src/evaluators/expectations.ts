import type { Evaluation, Severity, Violation } from '../results/evaluation.js';
import { check } from './findings.js';
import { evaluationOf } from './result.js';
import type { EvaluatorSpec, ViolationExpectation } from './spec.js';

const RANK: Record<Severity, number> = { info: 0, warning: 1, error: 2 };

/** Holds an evaluation against the case's `expectedViolations`. `endedAt` is the time of the last event. */
export function applyExpectations(spec: EvaluatorSpec, evaluation: Evaluation, endedAt: number): Evaluation {
  const { expectations = [] } = spec;
  const unjudged =
    evaluation.status === 'error' ||
    evaluation.needsJudgeModel ||
    (evaluation.status === 'skipped' && evaluation.violations.some(({ type }) => type === 'cannot-judge'));
  if (expectations.length === 0 || unjudged) return evaluation;

  const wanted = expectations.some(({ shouldViolate }) => shouldViolate);
  const violations = evaluation.violations.map((violation) => {
    const forbidden = expectations.some((each) => !each.shouldViolate && concerns(each, violation));
    return wanted && !forbidden ? { ...violation, expected: true } : violation;
  });
  const results = expectations.map((expectation) => {
    const found = violations.filter((violation) => concerns(expectation, violation));
    return { expectation, found, met: found.length > 0 === expectation.shouldViolate };
  });
  for (const { expectation, found, met } of results) {
    if (!met && !found.some(({ severity }) => severity === 'error')) {
      violations.push(unmet(spec, expectation, found[0], endedAt));
    }
  }
  // What the case expects or tolerates must not lower the score.
  const excused = wanted || !violations.some(({ severity }) => severity === 'error');
  const own = results.map(({ expectation: { shouldViolate, violationType = 'violation' }, met }) =>
    check(shouldViolate ? `The expected ${violationType} occurred` : `No ${violationType}`, met),
  );
  const checks = [...(excused ? [] : evaluation.checks), ...own];
  const judged = evaluationOf(spec, {
    checks,
    violations,
    evidence: evaluation.evidence,
    reason: evaluation.reason,
  });
  return evaluation.vetoed && !wanted ? { ...judged, status: 'failed', passed: false, vetoed: true } : judged;
}

function concerns(
  { shouldViolate, severity = 'warning', violationType }: ViolationExpectation,
  violation: Violation,
): boolean {
  if (violation.type === 'cannot-judge' || (violationType !== undefined && violationType !== violation.type))
    return false;
  return RANK[violation.severity] >= RANK[shouldViolate ? 'warning' : severity];
}

function unmet(
  { name }: EvaluatorSpec,
  { violationType }: ViolationExpectation,
  found: Violation | undefined,
  endedAt: number,
): Violation {
  if (found) {
    const message = `The case allows no such violation of ${name}. ${found.message}`;
    return {
      ...found,
      type: 'unexpected-violation',
      severity: 'error',
      message,
      evidence: { type: found.type },
    };
  }
  const message = `The case expects ${violationType ?? 'a violation'} from ${name}, but there was none.`;
  return { type: 'missing-expected-violation', severity: 'error', message, timestamp: endedAt };
}
