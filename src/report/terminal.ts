import { join } from 'node:path';
import type { CaseResult, Results, Summary } from '../results/summary.js';
import { type CaseLine, explainInLines } from './case-text.js';
import { changesOf } from './changes.js';
import { formatCost, formatDuration, formatScore } from './format.js';
import {
  byUrgency,
  type Comparison,
  caseNamer,
  comparisonsOf,
  countsOf,
  figuresOf,
  noticesOf,
  outcomeOf,
  passRateOf,
  reasonsOf,
  verdictOf,
} from './overview.js';
import { createPalette, outcomeMark, type Palette } from './palette.js';
import { oneLine, withoutCommands } from './text.js';

const MAX_NAME_WIDTH = 48;

/** The report for a terminal or a log. It opens with the verdict and closes with it, where the eye rests. */
export function renderTerminal(results: Results, { colors = false }: { colors?: boolean } = {}): string {
  const { summary, folder } = results;
  const palette = createPalette(colors);
  const paint = { passed: palette.green, failed: palette.red, error: palette.yellow }[summary.status];
  const verdict = palette.bold(paint(verdictOf(summary)));
  const [reason, ...moreReasons] = reasonsOf(summary).map((text) => oneLine(text));
  const nameOf = caseNamer(summary.cases);
  const cases = byUrgency(summary.cases).map((result) => ({ result, name: oneLine(nameOf(result), 200) }));
  const blocks = [
    [
      `${verdict}: ${reason}`,
      ...moreReasons.map((text) => `  ${text}`),
      palette.dim(figuresOf(summary).join(' · ')),
    ],
    noticesOf(summary).map((notice) => `${palette.yellow('Note:')} ${oneLine(notice)}`),
    changeLines(summary, palette),
    ...comparisonsOf(summary).map((comparison) => comparisonLines(comparison, palette)),
    scoreLines(cases, palette),
    ...cases.map(({ result, name }) => explanation(results, result, name, palette)),
    [
      `${verdict}: ${countsOf(summary)}`,
      ...(folder ? [`Timelines: ${oneLine(join(folder, 'report.html'))}`] : []),
    ],
  ];
  const text = blocks.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return withoutCommands(`${text.join('\n\n')}\n`);
}

function changeLines(summary: Summary, palette: Palette): string[] {
  const changes = changesOf(summary);
  if (!changes) return [];
  return [
    `${palette.bold('What changed')} since ${oneLine(changes.source)}`,
    `  ${oneLine(changes.figures.join(' · '))}`,
    ...changes.cases.map(({ kind, name, notes }) => {
      const paint = kind === 'regressed' ? palette.red : kind === 'fixed' ? palette.green : palette.yellow;
      // A regression's notes stand below, with its violations.
      const noted =
        notes.length > 0 && kind !== 'regressed' ? `  ${palette.dim(oneLine(notes.join(' ')))}` : '';
      return `  ${paint(kind.padEnd(9))}  ${oneLine(name, 200)}${noted}`;
    }),
  ];
}

function comparisonLines({ header, rows }: Comparison, palette: Palette): string[] {
  const table = [header, ...rows].map((row) => row.map((cell) => oneLine(cell, 100)));
  const widths = header.map((_, column) => Math.max(...table.map((row) => row[column]?.length ?? 0)));
  const [titles = '', ...lines] = table.map((row) =>
    row.map((cell, column) => cell[column === 0 ? 'padEnd' : 'padStart'](widths[column] ?? 0)).join('  '),
  );
  return [palette.bold(titles), ...lines];
}

function scoreLines(cases: { result: CaseResult; name: string }[], palette: Palette): string[] {
  const nameWidth = cases.reduce(
    (width, { name }) => Math.max(width, Math.min(name.length, MAX_NAME_WIDTH)),
    0,
  );
  const markWidth = cases.reduce((width, { result }) => Math.max(width, outcomeOf(result).length), 0);
  return cases.map(({ result, name }) => {
    const mark = outcomeMark(palette, outcomeOf(result), markWidth);
    if (result.trials.length === 0) return `${mark}  ${name}`;
    const extras = [
      formatDuration(result.durationMs).padStart(7),
      result.cost === null ? 'cost unknown' : formatCost(result.cost),
      passRateOf(result),
      result.critical && 'critical',
      result.reused && 'reused',
    ];
    const score = formatScore(result.score).padStart(4);
    return `${mark}  ${name.padEnd(nameWidth)}  ${score}  ${palette.dim(extras.filter(Boolean).join('  '))}`;
  });
}

function explanation(results: Results, result: CaseResult, name: string, palette: Palette): string[] {
  // The reasons at the top say why cases were not run; once for each would bury the failures.
  const lines = result.notRun === undefined ? explainInLines(results, result) : [];
  if (lines.length === 0) return [];
  const prefixes: Record<CaseLine['role'], string> = {
    error: `${palette.red('error')} `,
    warning: `${palette.yellow('warning')} `,
    info: '',
    detail: '  ',
    command: `${palette.dim('$')} `,
  };
  const place = palette.dim(oneLine(`${result.file}:${result.line}`));
  return [
    `${outcomeMark(palette, outcomeOf(result))}  ${palette.bold(name)}  ${place}`,
    ...lines.map(({ role, text }) => `  ${prefixes[role]}${text}`),
  ];
}
