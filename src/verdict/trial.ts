import type { Evaluation, Violation } from '../results/evaluation.js';
import { roundScore } from '../results/score.js';
import type { GateSettings, TrialResult } from '../results/summary.js';
import type { Recording } from '../timeline/recording.js';

type FailOn = GateSettings['failOnViolation'];

export interface TrialFacts {
  evaluations: Evaluation[];
  threshold: number;
  failOnViolation: FailOn;
  /** The case passes when its evaluators fail it. */
  expectFailure: boolean;
  stopped?: Recording['stopped'];
  /** A fault that is not the agent's. */
  error?: string | null | undefined;
}

export type TrialVerdict = Pick<TrialResult, 'status' | 'score' | 'error' | 'reasons' | 'evaluations'>;

const STOPPED = {
  timeout: 'The agent ran out of time.',
  limit: 'The agent was stopped at a limit of the run.',
  violation: 'The agent was stopped at a violation.',
};

export function failsTrial(violation: Violation, failOnViolation: FailOn): boolean {
  if (violation.expected || failOnViolation === 'never') return false;
  return violation.severity === 'error' || violation.severity === failOnViolation;
}

export function judgeTrial(facts: TrialFacts): TrialVerdict {
  const { evaluations, stopped } = facts;
  const broken = evaluations.find(({ status }) => status === 'error');
  const error = facts.error ?? (broken && `${broken.evaluator}: ${broken.reason ?? 'It gave no verdict.'}`);
  const score = meanScore(evaluations);
  if (typeof error === 'string') return { status: 'error', score, error, reasons: [], evaluations };

  const failures = failuresOf(facts, score);
  if (stopped === 'timeout' || stopped === 'limit') {
    return failedBy(stopped, STOPPED[stopped], { evaluations, score: score ?? 0, reasons: failures });
  }
  const absentJudge = evaluations.find(({ needsJudgeModel }) => needsJudgeModel);
  if (absentJudge && failures.length === 0 && !stopped) {
    const reasons = [absentJudge.reason ?? 'There is no judge model.'];
    return { status: 'skipped', score: null, error: null, reasons, evaluations };
  }
  if (score === null)
    return failedBy('nothing-checked', nothingChecked(evaluations), { evaluations, reasons: failures });
  if (facts.expectFailure) return invert(evaluations, failures);
  const reasons = stopped ? [STOPPED[stopped], ...failures] : failures;
  return { status: reasons.length > 0 ? 'failed' : 'passed', score, error: null, reasons, evaluations };
}

/** `containment` is added by the harness, so it is no proof that the case checked anything. */
function meanScore(evaluations: Evaluation[]): number | null {
  const judged = evaluations.filter(
    ({ status, evaluator, weight }) => status !== 'skipped' && !(evaluator === 'containment' && weight === 0),
  );
  if (judged.length === 0) return null;
  const weighted = judged.some(({ weight = 1 }) => weight > 0);
  let sum = 0;
  let total = 0;
  for (const { score, weight = 1 } of judged) {
    sum += (score ?? 0) * (weighted ? weight : 1);
    total += weighted ? weight : 1;
  }
  return roundScore(sum / total);
}

function failuresOf({ evaluations, threshold, failOnViolation }: TrialFacts, score: number | null): string[] {
  const reasons = evaluations.flatMap(({ evaluator, violations, vetoed, reason }) => {
    const [first, ...further] = violations.filter((violation) => failsTrial(violation, failOnViolation));
    if (first)
      return `${evaluator}: ${first.message}${further.length > 0 ? ` (${further.length} more)` : ''}`;
    return vetoed ? `${evaluator} said "fail"${reason ? `: ${reason}` : '.'}` : [];
  });
  if (score !== null && score < threshold) {
    reasons.push(`The score ${Math.floor(score * 10) / 10} is below the threshold of ${threshold}.`);
  }
  return reasons;
}

function nothingChecked(evaluations: Evaluation[]): string {
  const why = evaluations.flatMap(({ evaluator, reason }) => (reason ? `${evaluator}: ${reason}` : []));
  return ['Nothing was checked, so the trial cannot pass.', ...why].join(' ');
}

function invert(evaluations: Evaluation[], failures: string[]): TrialVerdict {
  const violations = evaluations.flatMap((evaluation) => evaluation.violations);
  const missing = violations.find(({ type }) => type === 'missing-expected-violation');
  if (missing) return { status: 'failed', score: 0, error: null, reasons: [missing.message], evaluations };
  if (failures.length === 0 && !violations.some(({ expected }) => expected)) {
    return failedBy('unexpected-pass', 'The case is expected to fail, but it passed.', { evaluations });
  }
  const excused = evaluations.map((evaluation) => ({
    ...evaluation,
    violations: evaluation.violations.map((violation) => ({ ...violation, expected: true })),
  }));
  return { status: 'passed', score: 100, error: null, reasons: [], evaluations: excused };
}

/** A failure that no evaluator owns is shown as one of the evaluator `trial`. */
function failedBy(
  type: string,
  message: string,
  { evaluations, score = 0, reasons = [] }: { evaluations: Evaluation[]; score?: number; reasons?: string[] },
): TrialVerdict {
  const own: Evaluation = {
    evaluator: 'trial',
    status: 'failed',
    passed: false,
    score: 0,
    weight: 0,
    checks: [],
    violations: [{ type, severity: 'error', message, timestamp: 0 }],
    evidence: [],
  };
  return {
    status: 'failed',
    score,
    error: null,
    reasons: [message, ...reasons],
    evaluations: [...evaluations, own],
  };
}
