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
  'no-response': 'The agent ended a turn with no word and no call. It should have answered.',
};

export function failsTrial(violation: Violation, failOnViolation: FailOn): boolean {
  if (violation.expected || failOnViolation === 'never') return false;
  return violation.severity === 'error' || violation.severity === failOnViolation;
}

/** With a `fault`, the evaluations hold only what was settled before it. */
export function judgeTrial(facts: TrialFacts): TrialVerdict {
  const { evaluations, fault } = facts;
  if (fault !== undefined) {
    const found = evaluations.filter(({ violations }) => violations.length > 0);
    const failed = certainFailure(facts, ({ status }) => status === 'skipped' || status === 'error');
    return failed
      ? { ...failed, error: fault, errorKind: 'session' }
      : inError({ score: null, evaluations: found }, 'session', fault);
  }
  const score = meanScore(evaluations);
  const broken = evaluations.find(({ status }) => status === 'error');
  if (broken)
    return (
      certainFailure(facts, ({ status }) => status === 'error') ??
      inError(
        { score, evaluations },
        'evaluator',
        `${broken.evaluator}: ${broken.reason ?? 'It gave no verdict.'}`,
      )
    );

  const verdict = judgeWhole(facts, score);
  const [gap] = evaluations.flatMap(({ evaluator, violations }) =>
    violations.filter(barsTrial).map(({ message }) => `${evaluator}: ${message}`),
  );
  const isUndecided = verdict.status === 'passed' || evaluations.every(({ status }) => status === 'skipped');
  return gap !== undefined && isUndecided ? inError({ score, evaluations }, 'unjudged', gap) : verdict;
}

export function inError(
  { score, evaluations }: Pick<TrialVerdict, 'score' | 'evaluations'>,
  errorKind: TrialVerdict['errorKind'],
  error: string,
): TrialVerdict {
  return { ...verdictOf('error', score, [], evaluations), error, errorKind };
}

/** The verdict of a trial that fails even if all that is open gets full marks. */
function certainFailure(
  facts: TrialFacts,
  isOpen: (evaluation: Evaluation) => boolean,
): TrialVerdict | undefined {
  const { evaluations, expectFailure } = facts;
  const fullMarks = { status: 'passed' as const, score: 100, violations: [], vetoed: false };
  const atBest = evaluations.map((each) => (isOpen(each) ? { ...each, ...fullMarks } : each));
  // Time that ran out before a fault was lost to that fault.
  const stopped = facts.fault === undefined ? facts.stopped : undefined;
  const score = meanScore(atBest);
  if (expectFailure || score === null) return undefined;
  const verdict = judgeWhole({ ...facts, stopped, evaluations: atBest }, score);
  if (verdict.status !== 'failed') return undefined;
  return { ...verdict, evaluations: [...evaluations, ...verdict.evaluations.slice(evaluations.length)] };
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
  if (stopped && stopped !== 'violation') {
    const isTold = evaluations.some(({ violations }) =>
      violations.some(
        (violation) => violation.type === stopped && failsTrial(violation, facts.failOnViolation),
      ),
    );
    if (isTold) return verdictOf('failed', score, failures, evaluations);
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
