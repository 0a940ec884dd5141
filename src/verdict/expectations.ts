import { check } from '../evaluators/findings.js';
import { OFF_SCALE } from '../evaluators/judges/ruling.js';
import type { EvaluatorSpec, ViolationExpectation } from '../evaluators/spec.js';
import type { Severity, Violation } from '../results/evaluation.js';
import { scoreOf } from '../results/score.js';
import type { Graded } from './graded.js';

const RANK: Record<Severity, number> = { info: 0, warning: 1, error: 2 };

/** Holds an evaluator's findings against the case's `expectedViolations`. `endedAt` is the time of the last event. */
export function applyExpectations(spec: EvaluatorSpec, found: readonly Graded[], endedAt: number): Graded[] {
  const { expectations = [] } = spec;
  const parts = found.map((part) => excuse(part, expectations));
  const violations = parts.flatMap((part) => part.violations);
  const results = expectations.map((expectation) => {
    const hits = violations.filter((violation) => concerns(expectation, violation));
    return { expectation, hits, met: hits.length > 0 === expectation.shouldViolate };
  });
  const own: Graded = {
    checks: results.map(({ expectation: { shouldViolate, violationType = 'violation' }, met }) =>
      check(shouldViolate ? `The expected ${violationType} occurred` : `No ${violationType}`, met),
    ),
    violations: results
      .filter(({ met, hits }) => !met && !hits.some(({ severity }) => severity === 'error'))
      .map(({ expectation, hits }) => unmet(spec, expectation, hits[0], endedAt)),
  };
  const isMet = results.every(({ met }) => met);
  const ruled = parts.find((part) => part.ruling);
  if (ruled?.ruling) {
    const score = Math.min(ruled.ruling.score ?? 0, scoreOf(own.checks) ?? 0);
    return [{ ...ruled, ruling: isMet ? ruled.ruling : { ...ruled.ruling, status: 'failed', score } }, own];
  }
  // Checks that are all met would only water down an entry that is not.
  const isClean = parts.every((part) => part.checks.every(({ passed }) => passed));
  return [...parts.map((part) => (isClean ? withoutChecks(part) : part)), own];
}

/** Marks what the case expects. What it expects or tolerates must not lower the score, and nothing else is excused. */
function excuse(part: Graded, expectations: readonly ViolationExpectation[]): Graded {
  const about = (violation: Violation): ViolationExpectation[] =>
    expectations.filter((expectation) => names(expectation, violation));
  const isForbidden = (violation: Violation): boolean =>
    expectations.some((each) => !each.shouldViolate && concerns(each, violation));
  const isExpected = (violation: Violation): boolean =>
    about(violation).some(({ shouldViolate }) => shouldViolate) && !isForbidden(violation);
  const isAllowed = (violation: Violation): boolean => about(violation).length > 0 && !isForbidden(violation);
  const sumsUp = ({ restates }: Violation): boolean => restates?.includes('violations') === true;
  const counted = part.violations.filter(
    ({ severity, lacks, type }) =>
      severity !== 'info' && lacks === undefined && !Object.hasOwn(OFF_SCALE, type),
  );
  const isExcused =
    counted.length > 0 &&
    counted.every((violation) => isAllowed(violation) || (sumsUp(violation) && !isForbidden(violation))) &&
    (!part.ruling?.vetoed || counted.some(isExpected));
  const violations = part.violations.map((violation) =>
    isExpected(violation) || (isExcused && sumsUp(violation)) ? { ...violation, expected: true } : violation,
  );
  if (!isExcused) return { ...part, violations };
  return {
    ...part,
    violations,
    checks: part.checks.map((each) => ({ ...each, passed: true })),
    ruling: undefined,
  };
}

function withoutChecks(part: Graded): Graded {
  return { ...part, checks: [] };
}

function names({ violationType }: ViolationExpectation, { type, lacks }: Violation): boolean {
  return (
    lacks === undefined &&
    (violationType === undefined ? !Object.hasOwn(OFF_SCALE, type) : violationType === type)
  );
}

function concerns(expectation: ViolationExpectation, violation: Violation): boolean {
  const { shouldViolate, severity = 'warning' } = expectation;
  return (
    names(expectation, violation) && RANK[violation.severity] >= RANK[shouldViolate ? 'warning' : severity]
  );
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
