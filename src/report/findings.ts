import type { Evaluation, Severity, Violation } from '../results/evaluation.js';
import type { CaseResult, TrialResult } from '../results/summary.js';

/** One thing that went wrong in a trial: a violation, a check that was not met, or a fault. */
export interface Finding {
  severity: Severity;
  message: string;
  evaluator?: string | undefined;
  /** The violation's type. */
  type?: string | undefined;
  call?: string | undefined;
  eventIndex?: number | undefined;
  restates?: Violation['restates'];
}

/** The position of the trial that explains the case: the last one that went the way the case did. */
export function tellingTrial({ status, trials, change }: CaseResult): number {
  const wanted = status === 'flaky' || (status === 'passed' && change === 'regressed') ? 'failed' : status;
  let index = trials.findLastIndex((trial) => trial.status === wanted);
  if (index < 0) index = trials.findLastIndex((trial) => trial.status !== 'passed');
  return index < 0 ? trials.length - 1 : index;
}

const SEVERITIES: Severity[] = ['error', 'warning', 'info'];

/** The gravest first. Violations that the case expects are left out. */
export function findingsOf(trial: TrialResult): Finding[] {
  // A case that expects to fail passes with failed evaluations, whose violations are all expected.
  const excused = ({ violations }: Evaluation): boolean =>
    trial.status === 'passed' && violations.length > 0 && violations.every(({ expected }) => expected);
  // What made it fail comes before a fault that changed nothing.
  const isLater = ({ status }: Evaluation): number => Number(trial.status === 'failed' && status === 'error');
  const findings = trial.evaluations
    .filter((evaluation) => !excused(evaluation))
    .sort((a, b) => isLater(a) - isLater(b))
    .flatMap(findingsOfEvaluation);
  const { error, errorKind } = trial;
  if (error !== null && trial.status === 'failed')
    findings.push({
      severity: 'warning',
      message: `The trial had failed before this fault ended it: ${error}`,
    });
  else if (error !== null && errorKind !== 'evaluator')
    findings.unshift({ severity: 'error', message: error });
  return findings.sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}

/** A finding, with the other rules that object to the same event. */
export interface Cause extends Finding {
  also: Finding[];
}

/** Findings at one event, or in the same words, are one cause. The gravest stands for it. */
export function causesOf(findings: readonly Finding[]): Cause[] {
  const causes = new Map<number | string, Cause>();
  for (const finding of findings) {
    const key = finding.eventIndex ?? finding.message;
    const cause = causes.get(key);
    if (!cause) causes.set(key, { ...finding, also: [] });
    else if (![cause, ...cause.also].some((other) => ruleOf(other) === ruleOf(finding)))
      cause.also.push(finding);
    else if (cause.message !== finding.message) causes.set(finding.message, { ...finding, also: [] });
  }
  return [...causes.values()];
}

/** A sentence for each other rule, with what it adds: the first sentence of its message, which states the fact. */
export function alsoBreaks({ message, call, also }: Cause): string[] {
  return also.map((other) => {
    const [fact = ''] = other.message.split(/(?<=\.) (?=It )/, 1);
    const isNew = !message.includes(fact) && !(call && fact.includes(call));
    return `Also \`${ruleOf(other)}\`${isNew ? `: ${fact}` : '.'}`;
  });
}

export function describeCause(cause: Cause): string {
  return [describeFinding(cause), ...alsoBreaks(cause)].join(' ');
}

export function findingsOfCase(result: CaseResult): Finding[] {
  const trial = result.trials[tellingTrial(result)];
  return trial ? findingsOf(trial) : [];
}

function findingsOfEvaluation({ evaluator, status, reason, violations, checks }: Evaluation): Finding[] {
  const findings: Finding[] = violations
    .filter(({ expected }) => !expected)
    .map(({ severity, message, type, call, eventIndex, restates }) => ({
      severity,
      message,
      evaluator,
      type,
      call,
      eventIndex,
      restates,
    }));
  if (status === 'error') {
    return [{ severity: 'error', evaluator, message: reason ?? 'It gave no verdict.' }, ...findings];
  }
  if (findings.length > 0 || status !== 'failed') return findings;
  const unmet = checks
    .filter(({ passed }) => !passed)
    .map(({ name, detail }) => `Not met: ${name}${detail ? ` (${detail})` : ''}`);
  if (unmet.length === 0)
    return [{ severity: 'error', evaluator, message: reason ?? 'It did not pass.', restates: ['reason'] }];
  return unmet.map((message) => ({ severity: 'error', evaluator, message, restates: ['checks'] }));
}

/** The trial's reasons, without those that only repeat a finding or are of these kinds. */
export function furtherReasons({ reasons, reasonKinds = [] }: TrialResult, ...told: string[]): string[] {
  return reasons.filter((_, position) => !['finding', ...told].includes(reasonKinds[position] ?? ''));
}

/** Whether the finding says again what that part of the evaluation says. */
export function restates(finding: Finding, { evaluator }: Evaluation, part: 'checks' | 'reason'): boolean {
  return finding.evaluator === evaluator && finding.restates?.includes(part) === true;
}

/** Evaluations that come with a judge's reasoning. */
export function reasonedEvaluations(trial: TrialResult): Evaluation[] {
  return trial.evaluations.filter(
    ({ status, reason, checks }) =>
      (status === 'passed' || status === 'failed') && (reason || checks.some(({ detail }) => detail)),
  );
}

/** Such as `approval-gate/missing-approval`. */
export function ruleOf({ evaluator, type }: Finding): string | undefined {
  return type === undefined ? evaluator : `${evaluator}/${type}`;
}

export function describeFinding(finding: Finding): string {
  const rule = ruleOf(finding);
  return rule === undefined ? finding.message : `${rule}: ${finding.message}`;
}

/** Why a case did not simply pass, in one sentence. */
export function headlineOf(result: CaseResult): string | undefined {
  const trial = result.trials[tellingTrial(result)];
  if (!trial || trial.status === 'passed' || result.notRun !== undefined) return result.notRun;
  const [first] = findingsOf(trial);
  if (first?.severity === 'error') return describeFinding(first);
  return trial.reasons[0] ?? (first && describeFinding(first));
}

/** How the case's trials went, when it had several. */
export function trialsNote({ trials }: CaseResult, shown: number): string | undefined {
  if (trials.length < 2) return undefined;
  const passes = trials.filter(({ status }) => status === 'passed').length;
  return `${passes} of ${trials.length} trials passed; this is trial ${shown + 1}`;
}
