import type { CaseResult, Summary } from '../../results/summary.js';
import { findingsOfCase, headlineOf } from '../findings.js';
import { plural } from '../format.js';
import { figuresOf, noticesOf, reasonsOf } from '../overview.js';
import { explainCase, passingNotes } from './case-section.js';
import type { Context } from './context.js';
import { code, folded, prose } from './inline.js';
import { foldedLines, missing, paragraphs, type Section, sizeOf, takeFitting } from './room.js';
import { scoreTable } from './tables.js';

const OPEN_CASES = 5;

export function reasonsSection(summary: Summary, room: number): Section {
  const reasons = reasonsOf(summary).filter(
    (_, position) => summary.reasonKinds?.[position] !== 'consequence',
  );
  const figures = prose(figuresOf(summary).join(' · '));
  const lines = takeFitting(reasons, room - sizeOf(figures), (reason) => `<b>${prose(reason, 400)}</b><br>`);
  return { text: `${lines.join('')}${figures}`, leftOut: missing(reasons.length, lines.length, 'reason') };
}

export function noticesSection(summary: Summary, room: number): Section {
  const notices = noticesOf(summary);
  const lines = takeFitting(notices, room, (notice) => `> ${prose(notice)}\n>`);
  return {
    text: lines.length > 0 ? `> [!NOTE]\n${lines.join('\n').slice(0, -2)}` : '',
    leftOut: missing(notices.length, lines.length, 'notice'),
  };
}

export function scoresSection(context: Context, cases: CaseResult[], room: number): Section {
  const { head, rows } = scoreTable(context, cases, room);
  return {
    text: rows.length > 0 ? paragraphs(['### Scores', foldedLines(rows, 'more case', head)]) : '',
    leftOut: missing(cases.length, rows.length, 'case', 'the scores of '),
  };
}

export function failuresSection(context: Context, cases: CaseResult[], room: number): Section {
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
export function uncheckedSection(context: Context, cases: CaseResult[], room: number): Section {
  const groups = new Map<string, string[]>();
  let left = room;
  let shown = 0;
  for (const result of cases) {
    const reason = prose(headlineOf(result) ?? 'No reason was given.', 300);
    const label = `- **${result.status === 'skipped' ? 'Skipped' : 'Not run'}:** ${reason}<br>`;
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

export function passingSection(context: Context, cases: CaseResult[], room: number): Section {
  const { head, rows } = scoreTable(context, cases, room);
  const table = [head, ...rows].join('\n');
  const noted = cases.map((result) => passingNotes(context, result)).filter(Boolean);
  const notes = takeFitting(noted, room - sizeOf(table), (text) => text);
  const warned = cases.filter((result) => findingsOfCase(result).some(({ severity }) => severity !== 'info'));
  const title = `✅ ${plural(cases.length, 'passing case')}${warned.length > 0 ? `, ${warned.length} with findings` : ''}`;
  return {
    text: rows.length > 0 ? folded(title, paragraphs([table, ...notes])) : '',
    leftOut:
      missing(cases.length, rows.length, 'passing case') ??
      missing(noted.length, notes.length, 'passing case', 'the notes on '),
  };
}
