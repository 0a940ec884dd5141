import { formatProblem, type Problem } from '../input/problem.js';
import type { CaseResult, Results, Summary } from '../results/summary.js';
import { headlineOf } from './findings.js';
import { plural } from './format.js';
import { explainCase, passingNotes } from './markdown/case-section.js';
import { changesSection } from './markdown/changes-section.js';
import { type Context, ICONS, type Links } from './markdown/context.js';
import { code, codeBlock, folded, link, prose } from './markdown/inline.js';
import { paragraphs, type Section, sizeOf, takeFitting } from './markdown/room.js';
import { causesTable, comparisonTable, foldedTable, scoreTable } from './markdown/tables.js';
import {
  byUrgency,
  caseNamer,
  comparisonsOf,
  figuresOf,
  noticesOf,
  outcomeOf,
  provenanceOf,
  reasonsOf,
  verdictOf,
} from './overview.js';
import { clip, visible } from './text.js';

export type { Links };

export interface MarkdownOptions {
  /** The most bytes, and so characters. The verdict is kept whatever the limit. */
  limit?: number | undefined;
  links?: Links | undefined;
}

/** Kept free for the sentence that says what was left out, links aside. */
const NOTE_ROOM = 400;
/** Kept free in each section for its heading, its fold and the blank lines around it. */
const FRAME_ROOM = 150;
const OPEN_CASES = 5;

/** The report as GitHub-flavoured Markdown: the comment, the job summary and `report.md`. */
export function renderMarkdown(
  results: Results,
  { limit = Infinity, links = {} }: MarkdownOptions = {},
): string {
  const { summary } = results;
  const context: Context = { results, links, nameOf: caseNamer(summary.cases) };
  const cases = byUrgency(summary.cases);
  const passing = cases.filter((result) => outcomeOf(result) === 'passed');
  const others = cases.filter((result) => outcomeOf(result) !== 'passed');
  const failing = others.filter(({ status, trials }) => status !== 'skipped' && trials.length > 0);
  const unjudged = others.filter(({ status, trials }) => status === 'skipped' || trials.length === 0);

  const title = `## ${ICONS[summary.status]} Agent evals: ${verdictOf(summary)}`;
  const where = link('the results', links.artifactUrl ?? links.runUrl);
  const footer = footerOf(summary, links);
  let room = limit - sizeOf(title + where + footer) - NOTE_ROOM;
  if (room < 0)
    return `${paragraphs([title, limit >= NOTE_ROOM && 'The rest was left out: see `report.html`.'])}\n`;

  /** Gives a section its share of the room that is left. */
  const place = (share: number, build: (room: number) => Section): Section => {
    const section = build(room * share - FRAME_ROOM);
    if (sizeOf(section.text) + 2 > room) return { text: '', leftOut: 'a section' };
    room -= sizeOf(section.text) + 2;
    return section;
  };
  const reasons = place(0.7, (size) => reasonsSection(summary, size));
  const notices = place(0.7, (size) => noticesSection(summary, size));
  const changes = place(0.25, (size) => changesSection(context, size));
  const comparisons = place(1, () => ({ text: paragraphs(comparisonsOf(summary).map(comparisonTable)) }));
  const causes = place(1, () => ({ text: causesTable(failing) ?? '' }));
  const scores = place(failing.length > 0 ? 0.4 : 0.6, (size) => scoresSection(context, others, size));
  const whyNot = place(0.2, (size) => unjudgedSection(context, unjudged, size));
  const failures = place(passing.length > 0 ? 0.85 : 1, (size) => failuresSection(context, failing, size));
  const passes = place(1, (size) => passingSection(context, passing, size));

  const sections = [reasons, notices, changes, comparisons, causes, scores, failures, whyNot, passes];
  const leftOut = [...new Set(sections.flatMap((section) => section.leftOut ?? []))];
  const note = `**Left out to fit:** ${leftOut.join(', ')}. All of it is in \`report.html\` and \`report.md\`, in ${where}.`;
  return `${paragraphs([title, ...sections.map(({ text }) => text), leftOut.length > 0 && note, footer])}\n`;
}

function missing(total: number, shown: number, noun: string, prefix = ''): string | undefined {
  return total > shown ? `${prefix}${plural(total - shown, noun)}` : undefined;
}

function reasonsSection(summary: Summary, room: number): Section {
  const reasons = reasonsOf(summary);
  const figures = prose(figuresOf(summary).join(' · '));
  const lines = takeFitting(reasons, room - sizeOf(figures), (reason) => `<b>${prose(reason, 400)}</b><br>`);
  return { text: `${lines.join('')}${figures}`, leftOut: missing(reasons.length, lines.length, 'reason') };
}

function noticesSection(summary: Summary, room: number): Section {
  const notices = noticesOf(summary);
  const lines = takeFitting(
    notices.slice(0, room === Infinity ? undefined : 10),
    room,
    (notice) => `>\n> ${prose(notice)}`,
  );
  return {
    text: lines.length > 0 ? `> [!NOTE]\n${lines.join('\n').slice(2)}` : '',
    leftOut: missing(notices.length, lines.length, 'notice'),
  };
}

function scoresSection(context: Context, cases: CaseResult[], room: number): Section {
  const { head, rows } = scoreTable(context, cases, room);
  return {
    text: rows.length > 0 ? paragraphs(['### Scores', foldedTable(head, rows, 'more case')]) : '',
    leftOut: missing(cases.length, rows.length, 'case', 'the scores of '),
  };
}

function failuresSection(context: Context, cases: CaseResult[], room: number): Section {
  const blocks = takeFitting(cases, room, (result) => explainCase(context, result));
  const rest = blocks.slice(OPEN_CASES);
  return {
    text: paragraphs([
      blocks.length > 0 && '### What went wrong',
      ...blocks.slice(0, OPEN_CASES),
      rest.length > 0 && folded(plural(rest.length, 'more case'), paragraphs(rest)),
    ]),
    leftOut: missing(cases.length, blocks.length, 'case', 'what went wrong in '),
  };
}

/** Cases that were skipped or never ran, named under their reason. */
function unjudgedSection(context: Context, cases: CaseResult[], room: number): Section {
  const groups = new Map<string, string[]>();
  const labelOf = (result: CaseResult): string =>
    `- **${result.status === 'skipped' ? 'Skipped' : 'Not run'}:** ${prose(headlineOf(result) ?? 'No reason was given.', 300)}<br>`;
  let left = room;
  let shown = 0;
  for (const result of cases) {
    const label = labelOf(result);
    const name = code(context.nameOf(result));
    left -= sizeOf(name) + 2 + (groups.has(label) ? 0 : sizeOf(label));
    if (left < 0) break;
    if (!groups.has(label)) groups.set(label, []);
    groups.get(label)?.push(name);
    shown += 1;
  }
  const lines = [...groups].map(([label, names]) => `${label}${names.join(', ')}`);
  return {
    text: shown > 0 ? `### Not checked\n\n${lines.join('\n')}` : '',
    leftOut: missing(cases.length, shown, 'unchecked case'),
  };
}

function passingSection(context: Context, cases: CaseResult[], room: number): Section {
  const { head, rows } = scoreTable(context, cases, room);
  const table = [head, ...rows].join('\n');
  const noted = cases.map((result) => passingNotes(context, result)).filter(Boolean);
  const notes = takeFitting(noted, room - sizeOf(table), (text) => text);
  return {
    text:
      rows.length > 0
        ? folded(`✅ ${plural(cases.length, 'passing case')}`, paragraphs([table, ...notes]))
        : '',
    leftOut:
      missing(cases.length, rows.length, 'passing case') ??
      missing(noted.length, notes.length, 'passing case', 'the notes on '),
  };
}

function footerOf(summary: Summary, { artifactUrl, runUrl }: Links): string {
  const parts = [
    artifactUrl !== undefined && link('Timelines and results', artifactUrl),
    runUrl !== undefined && link('Workflow run', runUrl),
    ...provenanceOf(summary).map((part) => prose(part, 200)),
  ];
  return `<sub>${parts.filter(Boolean).join(' · ')}</sub>`;
}

const FAILURE_ROOM = 40_000;

/** The report of a run that ended before it had results. */
export function renderFailureMarkdown(message: string, problems: readonly Problem[] = []): string {
  // An InputError's message is its problems again.
  const repeats = message === problems.map(formatProblem).join('\n');
  const [first = '', ...rest] = visible(clip(message.trim(), 3000)).split('\n');
  const items = takeFitting(
    problems,
    FAILURE_ROOM,
    ({ file, line, message }) => `- ${code(`${file}:${line}`)}: ${prose(message)}`,
  );
  const leftOut = missing(problems.length, items.length, 'more problem');
  return `${paragraphs([
    `## ${ICONS.error} Agent evals: Error, no verdict`,
    `<b>${repeats && problems.length > 0 ? `${plural(problems.length, 'problem')} stopped the run.` : prose(first)}</b>`,
    !repeats && rest.length > 0 && codeBlock(clip(rest.join('\n'), 3000).split('\n')),
    items.join('\n'),
    leftOut && `**Left out to fit:** ${leftOut}. \`npx opencode-eval validate\` lists them all.`,
  ])}\n`;
}
