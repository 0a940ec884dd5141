import type { Evaluation, Violation } from '../results/evaluation.js';
import { roundScore } from '../results/score.js';
import type { GateSettings, TrialResult } from '../results/summary.js';
import type { Recording } from '../timeline/recording.js';
import { barsTrial } from './gaps.js';

type FailOn = GateSettings['failOnViolation'];

export interface TrialFacts {
  evaluations: Evaluation[];
  threshold: number;
  failOnViolation: FailOn;
  /** The case passes when its evaluators fail it. */
  expectFailure: boolean;
  stopped?: Recording['stopped'];
  /** What broke the session off, through no fault of the agent's. */
  fault?: string | undefined;
}

export type TrialVerdict = Pick<
  TrialResult,
  'status' | 'score' | 'error' | 'errorKind' | 'reasons' | 'reasonKinds' | 'evaluations'
>;

interface Reason {
  kind: NonNullable<TrialResult['reasonKinds']>[number];
  text: string;
}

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
  const { evaluations, fault } = facts;
  const score = meanScore(evaluations);
  const inError = (errorKind: TrialVerdict['errorKind'], error: string): TrialVerdict => ({
    ...verdictOf('error', score, [], evaluations),
    error,
    errorKind,
  });
  if (fault !== undefined) return inError('session', fault);
  const broken = evaluations.find(({ status }) => status === 'error');
  if (broken) return inError('evaluator', `${broken.evaluator}: ${broken.reason ?? 'It gave no verdict.'}`);

  const verdict = judgeWhole(facts, score);
  const [gap] = evaluations.flatMap(({ evaluator, violations }) =>
    violations.filter(barsTrial).map(({ message }) => `${evaluator}: ${message}`),
  );
  const isUndecided = verdict.status === 'passed' || evaluations.every(({ status }) => status === 'skipped');
  return gap !== undefined && isUndecided ? inError('unjudged', gap) : verdict;
}

export function verdictOf(
  status: TrialVerdict['status'],
  score: number | null,
  reasons: Reason[],
  evaluations: Evaluation[],
): TrialVerdict {
  const reasonKinds = reasons.map(({ kind }) => kind);
  return { status, score, error: null, reasons: reasons.map(({ text }) => text), reasonKinds, evaluations };
}

function judgeWhole(facts: TrialFacts, score: number | null): TrialVerdict {
  const { evaluations, stopped } = facts;
  const failures = failuresOf(facts, score);
  if (stopped === 'timeout' || stopped === 'limit') {
    return failedBy(stopped, STOPPED[stopped], { evaluations, score: score ?? 0, reasons: failures });
  }
  const absentJudge = evaluations.find(({ needsJudgeModel }) => needsJudgeModel);
  if (absentJudge && failures.length === 0 && !stopped) {
    const text = absentJudge.reason ?? 'There is no judge model.';
    return verdictOf('skipped', null, [{ kind: 'skipped', text }], evaluations);
  }
  if (score === null)
    return failedBy('nothing-checked', nothingChecked(evaluations), { evaluations, reasons: failures });
  if (facts.expectFailure) return invert(evaluations, failures);
  const reasons: Reason[] = stopped ? [{ kind: 'stopped', text: STOPPED[stopped] }, ...failures] : failures;
  return verdictOf(reasons.length > 0 ? 'failed' : 'passed', score, reasons, evaluations);
}

function meanScore(evaluations: Evaluation[]): number | null {
  const judged = evaluations.filter(({ status, unasked }) => status !== 'skipped' && !unasked);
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

function failuresOf({ evaluations, threshold, failOnViolation }: TrialFacts, score: number | null): Reason[] {
  const reasons = evaluations.flatMap(({ evaluator, violations, vetoed, reason }): Reason | Reason[] => {
    const [first, ...further] = violations.filter((violation) => failsTrial(violation, failOnViolation));
    const more = further.length > 0 ? ` (${further.length} more)` : '';
    if (first) return { kind: 'finding', text: `${evaluator}: ${first.message}${more}` };
    if (!vetoed) return [];
    return {
      kind: reason ? 'finding' : 'veto',
      text: `${evaluator} said "fail"${reason ? `: ${reason}` : '.'}`,
    };
  });
  if (score === null || score >= threshold) return reasons;
  const text = `The score ${Math.floor(score * 10) / 10} is below the threshold of ${threshold}.`;
  return [...reasons, { kind: 'score', text }];
}

function nothingChecked(evaluations: Evaluation[]): string {
  const why = evaluations.flatMap(({ evaluator, reason }) => (reason ? `${evaluator}: ${reason}` : []));
  return ['Nothing was checked, so the trial cannot pass.', ...why].join(' ');
}

function invert(evaluations: Evaluation[], failures: Reason[]): TrialVerdict {
  const violations = evaluations.flatMap((evaluation) => evaluation.violations);
  const missing = violations.find(({ type }) => type === 'missing-expected-violation');
  if (missing) return verdictOf('failed', 0, [{ kind: 'finding', text: missing.message }], evaluations);
  if (failures.length === 0 && !violations.some(({ expected }) => expected)) {
    return failedBy('unexpected-pass', 'The case is expected to fail, but it passed.', { evaluations });
  }
  const excused = evaluations.map((evaluation) => ({
    ...evaluation,
    violations: evaluation.violations.map((violation) => ({ ...violation, expected: true })),
  }));
  return verdictOf('passed', 100, [], excused);
}

/** A failure that no evaluator owns is shown as one of the evaluator `trial`. */
function failedBy(
  type: string,
  message: string,
  { evaluations, score = 0, reasons = [] }: { evaluations: Evaluation[]; score?: number; reasons?: Reason[] },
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
  return verdictOf('failed', score, [{ kind: 'finding', text: message }, ...reasons], [...evaluations, own]);
}
