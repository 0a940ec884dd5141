import type { Problem } from '../input/problem.js';
import type { Results, Summary } from '../results/summary.js';
import { plural } from './format.js';
import { loadedCounts, loadedRows } from './loaded.js';
import { changesSection } from './markdown/changes-section.js';
import { type Context, ICONS, type Links } from './markdown/context.js';
import { code, codeBlock, folded, link, prose } from './markdown/inline.js';
import { missing, paragraphs, type Section, sizeOf, takeFitting } from './markdown/room.js';
import {
  failuresSection,
  noticesSection,
  passingSection,
  reasonsSection,
  scoresSection,
  uncheckedSection,
} from './markdown/sections.js';
import { causesTable, comparisonTable } from './markdown/tables.js';
import { byUrgency, caseNamer, comparisonsOf, outcomeOf, provenanceOf, verdictOf } from './overview.js';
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
  const unchecked = others.filter(({ status, trials }) => status === 'skipped' || trials.length === 0);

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
  const notices = place(0.3, (size) => noticesSection(summary, size));
  const changes = place(0.25, (size) => changesSection(context, size));
  const comparisons = place(1, () => ({ text: paragraphs(comparisonsOf(summary).map(comparisonTable)) }));
  const causes = place(1, () => ({ text: causesTable(failing) ?? '' }));
  const scores = place(0.4, (size) => scoresSection(context, failing, size));
  const whyNot = place(failing.length > 0 ? 0.3 : 0.8, (size) => uncheckedSection(context, unchecked, size));
  const failures = place(passing.length > 0 ? 0.85 : 1, (size) => failuresSection(context, failing, size));
  const passes = place(1, (size) => passingSection(context, passing, size));
  const loaded = place(1, () => ({ text: loadedSection(summary) }));

  const sections = [reasons, changes, notices, comparisons, causes, scores, failures, whyNot, passes, loaded];
  const leftOut = [...new Set(sections.flatMap((section) => section.leftOut ?? []))];
  const note = `**Left out to fit:** ${leftOut.join(', ')}. All of it is in \`report.html\` and \`report.md\`, in ${where}.`;
  return `${paragraphs([title, ...sections.map(({ text }) => text), leftOut.length > 0 && note, footer])}\n`;
}

function loadedSection({ loaded }: Summary): string {
  if (!loaded) return '';
  const rows = loadedRows(loaded, 30)
    .filter(({ names }) => names.length > 0)
    .map(({ title, names, more }) => `- ${title}: ${names.map((name) => code(name, 80)).join(', ')}${more}`);
  const title = `Loaded: ${loadedCounts(loaded)}`;
  return rows.length > 0 ? folded(title, rows.join('\n')) : `${title}.`;
}

function footerOf(summary: Summary, { artifactUrl, pageUrl, runUrl }: Links): string {
  const parts = [
    pageUrl !== undefined && link('Timelines', pageUrl),
    artifactUrl !== undefined && link(pageUrl ? 'Results' : 'Timelines and results', artifactUrl),
    runUrl !== undefined && link('Workflow run', runUrl),
    ...provenanceOf(summary).map((part) => prose(part, 200)),
  ];
  return `<sub>${parts.filter(Boolean).join(' · ')}</sub>`;
}

const FAILURE_ROOM = 40_000;

/** The report of a run that ended before it had results. */
export function renderFailureMarkdown(cause: string | readonly Problem[]): string {
  const message = typeof cause === 'string' ? cause : '';
  const problems = typeof cause === 'string' ? [] : cause;
  const [first = '', ...rest] = visible(clip(message.trim(), 3000)).split('\n');
  const items = takeFitting(
    problems,
    FAILURE_ROOM,
    ({ file, line, message }) => `- ${code(`${file}:${line}`)}: ${prose(message)}`,
  );
  const leftOut = missing(problems.length, items.length, 'more problem');
  return `${paragraphs([
    `## ${ICONS.error} Agent evals: Error, no verdict`,
    `<b>${problems.length > 0 ? `${plural(problems.length, 'problem')} stopped the run.` : prose(first)}</b>`,
    rest.length > 0 && codeBlock(clip(rest.join('\n'), 3000).split('\n')),
    items.join('\n'),
    leftOut && `**Left out to fit:** ${leftOut}. The job's log lists them all.`,
  ])}\n`;
}
