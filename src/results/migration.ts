import type { Evaluation, Violation } from './evaluation.js';
import type { CaseDetails, CaseResult, Summary, TrialResult } from './summary.js';

// Version 1.0.0 saved notices, errors and reasons with no kind. Its wording can no longer change, so it tells them.

const ABOUT_BASELINE =
  /^(No baseline|The gate is looser than the baseline|This run selects other cases than the baseline)/;

export function migrateSummary(summary: Summary): Summary {
  const noticeKinds =
    summary.noticeKinds ??
    summary.notices.map((notice) => (ABOUT_BASELINE.test(notice) ? 'baseline' : 'run'));
  return {
    ...summary,
    ...(noticeKinds.length > 0 && { noticeKinds }),
    cases: summary.cases.map(migrateCase),
  };
}

export function migrateDetails({ result, baseline, ...details }: CaseDetails): CaseDetails {
  return {
    ...details,
    result: migrateCase(result),
    ...(baseline && { baseline: { ...baseline, result: migrateTrial(baseline.result) } }),
  };
}

function migrateCase(result: CaseResult): CaseResult {
  return { ...result, trials: result.trials.map(migrateTrial) };
}

export function migrateTrial(trial: TrialResult): TrialResult {
  if (trial.reasonKinds) return trial;
  const { status, error, reasons, evaluations } = trial;
  const told = evaluations
    .flatMap(({ violations, vetoed, reason }) => [
      ...violations.map(({ message }) => message),
      vetoed && reason,
    ])
    .filter((text): text is string => Boolean(text));
  const reasonKinds = reasons.map((reason) => {
    if (told.some((text) => reason.includes(text))) return 'finding';
    if (status === 'skipped') return 'skipped';
    return reason.startsWith('The score')
      ? 'score'
      : reason.startsWith('The agent was stopped')
        ? 'stopped'
        : 'veto';
  });
  return {
    ...trial,
    ...(status === 'error' && { errorKind: errorKindOf(error ?? '', evaluations) }),
    reasonKinds,
    evaluations: evaluations.map((evaluation) => ({
      ...evaluation,
      violations: evaluation.violations.map((violation) => withRestated(violation, evaluation)),
    })),
  };
}

function errorKindOf(error: string, evaluations: Evaluation[]): TrialResult['errorKind'] {
  const from = evaluations.find(({ evaluator }) => error.startsWith(`${evaluator}: `));
  return from ? (from.status === 'error' ? 'evaluator' : 'unjudged') : 'session';
}

function withRestated(violation: Violation, { checks, reason }: Evaluation): Violation {
  const { message, call } = violation;
  const says = (text: string | undefined): boolean => message.includes(text ?? '');
  const restates: Violation['restates'] = [];
  if (call === undefined && checks.some(({ passed, name, detail }) => !passed && says(name) && says(detail)))
    restates.push('checks');
  if (reason && says(reason)) restates.push('reason');
  return restates.length > 0 ? { ...violation, restates } : violation;
}
