import { posix } from 'node:path';
import type { Problem } from '../input/problem.js';
import { causesOf, describeCause, findingsOf, furtherReasons, tellingTrial } from '../report/findings.js';
import { clip } from '../report/text.js';
import type { CaseResult, Summary } from '../results/summary.js';

/** `file` is from the root of the repository. */
export interface Annotation extends Problem {
  title: string;
  /** The base branch added the line, so the pull request has no place to show it at. */
  notInHead?: boolean;
}

const MOST_REASONS = 5;
const LONGEST_REASON = 500;

function reasonsOf(result: CaseResult): string[] {
  const { notRun, trials, passRate } = result;
  const trial = trials[tellingTrial(result)];
  if (notRun !== undefined || !trial) return notRun === undefined ? [] : [notRun];
  const findings = findingsOf(trial).filter(({ severity }) => severity !== 'info');
  const rate = passRate ? [`${passRate.passes} of ${passRate.trials} trials passed.`] : [];
  return [...rate, ...causesOf(findings).map(describeCause), ...furtherReasons(trial)];
}

function outcomeOf({ change, status }: CaseResult): string {
  if (change === 'regressed') return 'regressed';
  if (status === 'flaky') return 'passed only on a retry';
  return status === 'error' ? 'has no verdict' : 'failed';
}

/** Regressions come first, since GitHub shows only ten of a level. `directory` is the project's. */
export function caseAnnotations(
  { cases, gate, byModel }: Summary,
  directory: string,
): { errors: Annotation[]; warnings: Annotation[] } {
  const annotate = (result: CaseResult): Annotation => ({
    file: posix.join(directory, result.file),
    line: result.line,
    title: `${result.id}${byModel ? ` (${result.model})` : ''} ${outcomeOf(result)}`,
    message:
      reasonsOf(result)
        .slice(0, MOST_REASONS)
        .map((reason) => clip(reason, LONGEST_REASON))
        .join('\n') || `The case ${outcomeOf(result)}.`,
  });
  const others = cases.filter(({ change }) => change !== 'regressed');
  const having = (status: CaseResult['status']): CaseResult[] =>
    others.filter((result) => result.status === status);
  const errors = [
    ...cases.filter(({ change }) => change === 'regressed'),
    ...having('failed'),
    ...having('error'),
  ];
  return {
    errors: [...errors, ...(gate.failOnFlaky ? having('flaky') : [])].map(annotate),
    warnings: (gate.failOnFlaky ? [] : having('flaky')).map(annotate),
  };
}
