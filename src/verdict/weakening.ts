import { isDeepStrictEqual } from 'node:util';
import { type Notice, noticesAbout } from '../results/notices.js';
import type { CaseResult, GateSettings, RunHeader, Summary } from '../results/summary.js';
import { kebabCase } from '../settings/names.js';

export interface Scope {
  header: RunHeader;
  cases: readonly CaseResult[];
  /** Whether a case file is known to be gone from the project. */
  isDeleted?: ((file: string) => boolean) | undefined;
}

type Absent = Required<Pick<NonNullable<Summary['baseline']>, 'removed' | 'leftOut'>>;

const STRICTEST_FIRST = ['warning', 'error', 'never'];

/** A case that is missing under the same selection was removed, even if only its tag was. */
export function absentCases(head: Scope, base: Summary): Absent {
  const { selection, shard } = head.header;
  const keys = new Set(head.cases.map(({ key }) => key));
  const files = new Set(head.cases.map(({ file }) => file));
  // A baseline that does not say how it chose its cases took the whole suite.
  const earlier = base.selection ?? { suite: selection?.suite };
  const sameSelection = !selection || isDeepStrictEqual(sortedSelection(selection), sortedSelection(earlier));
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

function sortedSelection(selection: Record<string, string | string[] | undefined>): unknown {
  const given = Object.entries(selection).map(
    ([name, values = []]) => [name, [values].flat().toSorted()] as const,
  );
  return Object.fromEntries(given.filter(([, values]) => values.length > 0));
}

/** For each setting of the gate, a number that rises as the gate lets more through. */
const LENIENCY: Record<keyof GateSettings, (gate: GateSettings) => number> = {
  threshold: ({ threshold }) => -threshold,
  minPassRate: ({ minPassRate }) => -minPassRate,
  failOnViolation: ({ failOnViolation }) => STRICTEST_FIRST.indexOf(failOnViolation),
  failOnFlaky: ({ failOnFlaky }) => -failOnFlaky,
  retries: ({ retries }) => retries,
  repeat: () => 0,
};

function loosenings(before: GateSettings, after: GateSettings): string[] {
  return (Object.keys(LENIENCY) as (keyof GateSettings)[])
    .filter((name) => LENIENCY[name](after) > LENIENCY[name](before))
    .map((name) => `\`${kebabCase(name)}\` from ${before[name]} to ${after[name]}`);
}

/** A pull request can edit the config file as well as the agent. */
export function weakeningNotices(header: RunHeader, base: Summary, { leftOut }: Absent): Notice[] {
  const looser = loosenings(base.gate, header.gate);
  const messages = looser.length > 0 ? [`The gate is looser than the baseline's: ${looser.join(', ')}.`] : [];
  if (!header.shard && leftOut.length > 0)
    messages.push(
      `This run selects other cases than the baseline did, and left out ${leftOut.length} of them.`,
    );
  return noticesAbout('baseline', messages);
}
