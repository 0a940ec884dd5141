import type { Check, Evaluation, Evidence, Violation } from '../results/evaluation.js';
import { scoreOf } from '../results/score.js';
import type { EvaluatorSpec } from './spec.js';

type Named = Pick<EvaluatorSpec, 'name' | 'weight'>;

export interface Findings {
  checks: Check[];
  violations: Violation[];
  evidence?: Evidence[] | undefined;
  /** With no checks, why there was nothing to judge. */
  reason?: string | undefined;
}

/** Skipped with no checks and no violation; else passed when every check is met and no error is unexpected. */
export function evaluationOf(
  spec: Named,
  { checks, violations, evidence = [], reason }: Findings,
): Evaluation {
  const passed =
    checks.every((check) => check.passed) &&
    !violations.some((violation) => violation.severity === 'error' && !violation.expected);
  if (checks.length === 0 && passed) {
    return { ...skippedEvaluation(spec, reason ?? 'There was nothing to judge.'), violations, evidence };
  }
  return {
    evaluator: spec.name,
    status: passed ? 'passed' : 'failed',
    passed,
    score: scoreOf(checks) ?? 0,
    checks,
    violations,
    evidence,
    weight: spec.weight,
    ...(reason !== undefined && { reason }),
  };
}

export function skippedEvaluation(spec: Named, reason: string): Evaluation {
  return { ...unjudged(spec, reason), status: 'skipped', passed: true, score: null };
}

export function errorEvaluation(spec: Named, reason: string): Evaluation {
  return { ...unjudged(spec, reason), status: 'error', passed: false, score: 0 };
}

function unjudged({ name, weight }: Named, reason: string): Omit<Evaluation, 'status' | 'passed' | 'score'> {
  return { evaluator: name, checks: [], violations: [], evidence: [], weight, reason };
}
