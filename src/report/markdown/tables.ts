import type { Evaluation } from '../../results/evaluation.js';
import type { CaseResult } from '../../results/summary.js';
import { findingsOfCase, ruleOf, tellingTrial } from '../findings.js';
import { formatCost, formatDuration, formatScore } from '../format.js';
import { type Comparison, outcomeOf, passRateOf } from '../overview.js';
import { type Context, ICONS, sourceLink } from './context.js';
import { code, prose, tableHead, tableRow } from './inline.js';
import { OPEN_LINES, sizeOf, takeFitting } from './room.js';

/** More columns than this make GitHub's table scroll sideways. */
const MAX_EVALUATOR_COLUMNS = 4;
const MAX_EVALUATORS_IN_CELL = 16;

/** A row for each case that fits: its score, each evaluator's, its time and its cost. */
export function scoreTable(
  context: Context,
  cases: readonly CaseResult[],
  room: number,
): { head: string; rows: string[] } {
  const names = [
    ...new Set(cases.flatMap((result) => evaluationsOf(result).map(({ evaluator }) => evaluator))),
  ];
  const columns = names.length <= MAX_EVALUATOR_COLUMNS ? names : undefined;
  const repeated = cases.some(({ passRate }) => passRate);
  const head = tableHead([
    'Case',
    'Score',
    ...(repeated ? ['Passes (95% interval)'] : []),
    ...(columns?.map((name) => prose(name, 40)) ?? ['Evaluators']),
    'Time',
    'Cost',
  ]);
  const rows = takeFitting(cases, room - 2 * sizeOf(head), (result) =>
    tableRow([
      caseCell(context, result),
      formatScore(result.score),
      ...(repeated ? [passRateOf(result) ?? ''] : []),
      ...evaluatorCells(evaluationsOf(result), columns),
      ...(result.trials.length > 0
        ? [formatDuration(result.durationMs), prose(formatCost(result.cost))]
        : ['', '']),
    ]),
  );
  return { head, rows };
}

function evaluationsOf(result: CaseResult): Evaluation[] {
  // A flaky case has the score of the trial that passed.
  return result.trials.at(result.status === 'flaky' ? -1 : tellingTrial(result))?.evaluations ?? [];
}

function caseCell(context: Context, result: CaseResult): string {
  const outcome = outcomeOf(result);
  const marks = [
    outcome !== 'passed' && outcome !== 'failed' && outcome,
    result.critical && 'critical',
    result.reused && 'reused',
  ].filter(Boolean);
  const name = sourceLink(context, result, context.nameOf(result));
  return `${ICONS[outcome]}&nbsp;${name}${marks.length > 0 ? ` (${marks.join(', ')})` : ''}`;
}

function evaluatorCells(evaluations: readonly Evaluation[], columns: string[] | undefined): string[] {
  if (columns) {
    return columns.map((name) =>
      evaluations
        .filter(({ evaluator }) => evaluator === name)
        .map(mark)
        .join(', '),
    );
  }
  const shown = evaluations
    .toSorted((a, b) => Number(a.passed) - Number(b.passed))
    .slice(0, MAX_EVALUATORS_IN_CELL)
    .map((evaluation) => `${prose(evaluation.evaluator, 40)}&nbsp;${mark(evaluation)}`);
  const more = evaluations.length - shown.length;
  return [[...shown, ...(more > 0 ? [`${more} more`] : [])].join(', ')];
}

function mark({ status, score }: Evaluation): string {
  if (status === 'skipped') return '–';
  if (status === 'error') return '**error**';
  return status === 'failed' ? `**${formatScore(score)}**&nbsp;✗` : formatScore(score);
}

export function comparisonTable({ title, header, rows }: Comparison): string {
  const lines = rows.map(([name = '', ...figures]) =>
    tableRow([code(name), ...figures.map((cell) => prose(cell))]),
  );
  const titles = header.map((cell) => prose(cell));
  return `### ${title}\n\n${[tableHead(titles), ...lines].join('\n')}`;
}

/** Many failures mostly have few causes. */
export function causesTable(cases: readonly CaseResult[]): string | undefined {
  if (cases.length <= OPEN_LINES) return undefined;
  const counts = new Map<string, number>();
  for (const result of cases) {
    const causes = findingsOfCase(result).map((finding) => ruleOf(finding) ?? finding.message);
    for (const cause of new Set(causes)) counts.set(cause, (counts.get(cause) ?? 0) + 1);
  }
  const rows = [...counts]
    .filter(([, count]) => count > 1)
    .sort((a, b) => b[1] - a[1])
    .slice(0, 5)
    .map(([cause, count]) => tableRow([code(cause, 120), String(count)]));
  return rows.length > 0 ? [tableHead(['Most common causes', 'Cases']), ...rows].join('\n') : undefined;
}
