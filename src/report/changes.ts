import { likeForLike } from '../results/like-for-like.js';
import type { CaseResult, Summary } from '../results/summary.js';
import { formatCost, formatScore, formatShift, plural } from './format.js';
import { caseNamer } from './overview.js';

const KINDS = ['regressed', 'removed', 'redefined', 'fixed', 'new'] as const;

export interface Change {
  kind: (typeof KINDS)[number];
  name: string;
  /** Absent for a case that was removed. */
  result?: CaseResult;
  /** Plain text in which backticks mark code. */
  notes: string[];
}

export interface Changes {
  source: string;
  /** Such as `1 regressed, 2 new`, then how score, cost and models moved. */
  figures: string[];
  /** Removed and redefined cases come early: they are the easy way to turn a check green. */
  cases: Change[];
}

export function changesOf(summary: Summary): Changes | undefined {
  const { baseline } = summary;
  if (!baseline) return undefined;
  const nameOf = caseNamer(summary.cases);
  const cases: Change[] = baseline.removed.map(({ key, status }) => ({
    kind: 'removed',
    name: key,
    notes: [`Its status in the baseline: ${status}.`],
  }));
  for (const result of summary.cases) {
    const kind = kindOf(result);
    if (kind) cases.push({ kind, name: nameOf(result), result, notes: changeNotes(result) });
  }
  cases.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
  const counts = KINDS.flatMap((kind) => {
    const count = cases.filter((change) => change.kind === kind).length;
    return count > 0 ? `${count} ${kind}` : [];
  });
  const [before, after] = [baseline.models, summary.models].map((models) => models.toSorted().join(', '));
  return {
    source: `${baseline.source}${baseline.revision ? ` at \`${baseline.revision.slice(0, 7)}\`` : ''}`,
    figures: [
      counts.join(', ') || 'No case regressed, was fixed, added or removed',
      ...shiftsOf(summary),
      ...(before === after || !before || !after
        ? []
        : [`the model changed from \`${before}\` to \`${after}\``]),
    ],
    cases,
  };
}

/** Figures over different cases would show a change that no case made. */
function shiftsOf({ cases, baseline }: Summary): string[] {
  const { before, after, cases: common } = likeForLike(cases);
  if (common === 0) return [];
  const others = cases.length - common + (baseline?.removed.length ?? 0) + (baseline?.leftOut?.length ?? 0);
  const scope = others > 0 ? `over the ${plural(common, 'case')} in both runs, ` : '';
  return [
    `${scope}score ${formatShift(before.score, after.score, formatScore)}`,
    `cost ${formatShift(before.cost, after.cost, formatCost)}`,
  ];
}

function kindOf({ change, baseline }: CaseResult): Change['kind'] | undefined {
  if (change !== undefined && change !== 'same') return change;
  return baseline?.definitionChanged ? 'redefined' : undefined;
}

/** How a case differs from its baseline, beyond its status and score. */
export function changeNotes({ baseline, model, change }: CaseResult): string[] {
  if (!baseline) return [];
  const { definitionChanged, newViolations, divergence } = baseline;
  const regressed = change === 'regressed';
  const violations = newViolations.map((name) => `\`${name}\``).join(', ');
  return [
    definitionChanged && "The case's own definition changed.",
    baseline.model !== undefined &&
      `The model changed from \`${baseline.model}\` to \`${model ?? 'another'}\`.`,
    regressed && violations !== '' && `New since the baseline: ${violations}.`,
    regressed &&
      divergence &&
      `First difference, at call ${divergence.index + 1}: ${callOrNone(divergence.after)} where the baseline had ${callOrNone(divergence.before)}.`,
  ].filter((note) => typeof note === 'string');
}

function callOrNone(call: string | undefined): string {
  return call === undefined ? 'no call' : `\`${call}\``;
}
