import { mean } from '../results/score.js';
import type { CaseResult, GateSettings, RunHeader, Summary } from '../results/summary.js';
import { countOf, hasPassed } from './case.js';

/** A mean of equal scores may come out a hair below them. */
const TOLERANCE = 1e-9;
const NAMED_CASES = 5;

const INTERRUPTIONS = {
  cancelled: 'The run was cancelled',
  'max-cost': 'The run reached max-cost',
  fault: 'A fault ended the run',
};

export function scoreOf(cases: readonly CaseResult[]): number | null {
  return mean(cases.map(({ score }) => score));
}

export function passRateOf(cases: readonly CaseResult[]): number | null {
  const counted = cases.length - countOf(cases, 'skipped');
  return counted === 0 ? null : (100 * cases.filter(hasPassed).length) / counted;
}

function isBelow(value: number | null, limit: number): value is number {
  return value !== null && value < limit - TOLERANCE;
}

/** With as many decimals as it takes not to read "75 is below 75". */
function shownBelow(value: number, limit: number): number {
  const shown = [1, 2, 3, 4].map((decimals) => Number(value.toFixed(decimals)));
  return shown.find((candidate) => candidate < limit) ?? value;
}

function naming(cases: readonly CaseResult[], predicate: string, kind = 'case'): string[] {
  if (cases.length === 0) return [];
  const ids = [...new Set(cases.map(({ id }) => id))];
  const more = ids.length > NAMED_CASES ? ` and ${ids.length - NAMED_CASES} more` : '';
  const subject = `${cases.length} ${kind}${cases.length === 1 ? '' : 's'}`;
  return [`${subject} ${predicate}: ${ids.slice(0, NAMED_CASES).join(', ')}${more}`];
}

/** Why there is no verdict. One shard may hold nothing to check: the merged run is asked again. */
function faultsOf(cases: readonly CaseResult[], { interrupted, shard }: RunHeader): string[] {
  const errors = cases.filter(({ status }) => status === 'error');
  const faults = [
    ...(interrupted ? [INTERRUPTIONS[interrupted]] : []),
    ...naming(
      errors.filter(({ notRun }) => notRun !== undefined),
      'did not run',
    ),
    ...naming(
      errors.filter(({ notRun }) => notRun === undefined),
      'ended in an error',
    ),
  ];
  if (!shard && cases.every(({ status }) => status === 'skipped'))
    faults.push(
      cases.length === 0 ? 'There were no cases' : 'Every case was skipped, so nothing was checked',
    );
  return faults;
}

interface Reason {
  text: string;
  /** It only follows from the cases that an earlier reason tells of. */
  follows?: boolean;
}

function failuresOf(cases: readonly CaseResult[], gate: GateSettings): Reason[] {
  const failures: Reason[] = [];
  const told = new Set<CaseResult>();
  const add = (texts: string[], causes: readonly CaseResult[]): void => {
    const follows = causes.length > 0 && causes.every((result) => told.has(result));
    failures.push(...texts.map((text) => ({ text, follows })));
    for (const result of causes) told.add(result);
  };
  const failed = cases.filter(({ status }) => status === 'failed');
  const regressed = cases.filter(({ change }) => change === 'regressed');
  const critical = failed.filter((result) => result.critical);
  add(naming(regressed, 'regressed'), regressed);
  add(naming(critical, 'failed', 'critical case'), critical);

  const judged = cases.filter(({ status }) => status !== 'error');
  const passRate = passRateOf(judged);
  if (isBelow(passRate, gate.minPassRate)) {
    const count = `${failed.length} of ${cases.length - countOf(cases, 'skipped')} cases failed`;
    const rate = `the pass rate of ${shownBelow(passRate, gate.minPassRate)}% is below ${gate.minPassRate}%`;
    add([gate.minPassRate === 100 ? count : `${count}, so ${rate}`], failed);
  }
  const score = scoreOf(judged);
  if (isBelow(score, gate.threshold)) {
    const text = `The score of ${shownBelow(score, gate.threshold)} is below the threshold of ${gate.threshold}`;
    add(
      [text],
      judged.filter((result) => isBelow(result.score, gate.threshold)),
    );
  }
  const flaky = cases.filter(({ status }) => status === 'flaky');
  if (gate.failOnFlaky) add(naming(flaky, 'passed only on a retry'), flaky);
  return failures;
}

export function applyGate(
  cases: readonly CaseResult[],
  header: RunHeader,
): Pick<Summary, 'status' | 'reasons' | 'reasonKinds'> {
  const faults = faultsOf(cases, header);
  const reasons: Reason[] = [...faults.map((text) => ({ text })), ...failuresOf(cases, header.gate)];
  return {
    status: faults.length > 0 ? 'error' : reasons.length > 0 ? 'failed' : 'passed',
    reasons: reasons.map(({ text }) => text),
    reasonKinds: reasons.map(({ follows }) => (follows ? 'consequence' : 'cause')),
  };
}
