import type { Findings } from '../evaluators/findings.js';
import type { EvaluatorSpec } from '../evaluators/spec.js';
import type { Evaluation, Violation } from '../results/evaluation.js';
import { scoreOf } from '../results/score.js';

/** Findings in which every violation has its severity and its time. */
export interface Graded extends Omit<Findings, 'violations'> {
  violations: Violation[];
}

type Named = Pick<EvaluatorSpec, 'name' | 'weight'>;

/**
 * A judge's own ruling stands. Else it is skipped with no checks and no violation, and passed when every check
 * is met and no error is unexpected.
 */
export function evaluationOf({ name, weight }: Named, parts: readonly Graded[]): Evaluation {
  const checks = parts.flatMap((part) => part.checks);
  const violations = parts.flatMap((part) => part.violations);
  const isMet =
    checks.every((check) => check.passed) &&
    !violations.some(({ severity, expected }) => severity === 'error' && !expected);
  const ruling =
    parts.find((part) => part.ruling)?.ruling ??
    (checks.length === 0 && isMet
      ? { status: 'skipped' as const, score: null }
      : { status: isMet ? ('passed' as const) : ('failed' as const), score: scoreOf(checks) ?? 0 });
  // Why one check had nothing to judge is no summary of the others.
  const told = parts.find(
    (part) => part.reason && (checks.length === 0 || part.checks.length > 0 || part.ruling),
  );
  const reason = told?.reason ?? (ruling.status === 'skipped' ? 'There was nothing to judge.' : undefined);
  return {
    evaluator: name,
    ...ruling,
    passed: ruling.status === 'passed' || ruling.status === 'skipped',
    checks,
    violations,
    evidence: parts.flatMap((part) => part.evidence ?? []),
    weight,
    ...(reason !== undefined && { reason }),
  };
}

export function errorEvaluation(spec: Named, reason: string): Evaluation {
  return evaluationOf(spec, [{ checks: [], violations: [], reason, ruling: { status: 'error', score: 0 } }]);
}
