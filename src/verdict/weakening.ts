import { isDeepStrictEqual } from 'node:util';
import type { CaseResult, GateSettings, RunHeader, Summary } from '../results/summary.js';

export interface Scope {
  header: RunHeader;
  cases: readonly CaseResult[];
  /** Whether a case file is known to be gone from the project. */
  isDeleted?: ((file: string) => boolean) | undefined;
}

type Absent = Required<Pick<NonNullable<Summary['baseline']>, 'removed' | 'leftOut'>>;

const LOOSER = "The gate is looser than the baseline's";
const NARROWER = 'This run selects other cases than the baseline did';
/** How the action starts each notice of a baseline that it did not find. */
const NO_BASELINE = 'No baseline';

const STRICTEST_FIRST = ['warning', 'error', 'never'];

/** A case that is missing under the same selection was removed, even if only its tag was. */
export function absentCases(head: Scope, base: Summary): Absent {
  const { selection, shard } = head.header;
  const keys = new Set(head.cases.map(({ key }) => key));
  const files = new Set(head.cases.map(({ file }) => file));
  const sameSelection =
    !selection || isDeepStrictEqual(sortedSelection(selection), sortedSelection(base.selection ?? selection));
  const wholeFiles = selection?.tag.length === 0 && selection.id.length === 0 && !selection.agent;
  const isRemoved = ({ file }: CaseResult): boolean =>
    !shard && (sameSelection || (wholeFiles && files.has(file)) || head.isDeleted?.(file) === true);

  const absent = [...new Map(base.cases.map((result) => [result.key, result])).values()].filter(
    ({ key }) => !keys.has(key),
  );
  const listed = (cases: CaseResult[]): Absent['removed'] =>
    cases.map(({ key, status }) => ({ key, status }));
  return {
    removed: listed(absent.filter(isRemoved)),
    leftOut: listed(absent.filter((result) => !isRemoved(result))),
  };
}

function sortedSelection({ suite, pattern, tag, id, agent }: NonNullable<RunHeader['selection']>): unknown {
  return [suite, pattern, tag, id, [agent]].map((values) => values.toSorted());
}

function loosenings(before: GateSettings, after: GateSettings): string[] {
  const leniency = ({ failOnViolation }: GateSettings): number => STRICTEST_FIRST.indexOf(failOnViolation);
  const change = (name: string, key: keyof GateSettings, isLooser: boolean): string[] =>
    isLooser ? [`\`${name}\` from ${before[key]} to ${after[key]}`] : [];
  return [
    ...change('threshold', 'threshold', after.threshold < before.threshold),
    ...change('min-pass-rate', 'minPassRate', after.minPassRate < before.minPassRate),
    ...change('fail-on-violation', 'failOnViolation', leniency(after) > leniency(before)),
    ...change('fail-on-flaky', 'failOnFlaky', before.failOnFlaky && !after.failOnFlaky),
    ...change('retries', 'retries', after.retries > before.retries),
  ];
}

/** What saved results say of their own baseline is untrue of another. */
export function isAboutBaseline(notice: string): boolean {
  return [LOOSER, NARROWER, NO_BASELINE].some((start) => notice.startsWith(start));
}

/** A pull request can edit the config file as well as the agent. */
export function weakeningNotices(header: RunHeader, base: Summary, { leftOut }: Absent): string[] {
  const looser = loosenings(base.gate, header.gate);
  const notices = looser.length > 0 ? [`${LOOSER}: ${looser.join(', ')}.`] : [];
  if (header.shard || leftOut.length === 0) return notices;
  return [...notices, `${NARROWER}, and left out ${leftOut.length} of them.`];
}
