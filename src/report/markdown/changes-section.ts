import { type Change, changesOf } from '../changes.js';
import { formatCost, formatScore, formatShift, plural } from '../format.js';
import { type Context, sourceLink } from './context.js';
import { code, prose, tableHead, tableRow } from './inline.js';
import { paragraphs, type Section, sizeOf, takeFitting } from './room.js';
import { foldedTable } from './tables.js';

const LABELS: Record<Change['kind'], string> = {
  regressed: '❌&nbsp;**Regressed**',
  removed: '🗑️&nbsp;**Removed**',
  redefined: '✏️&nbsp;**Redefined**',
  fixed: '✅&nbsp;Fixed',
  new: '🆕&nbsp;New',
};

export function changesSection(context: Context, room: number): Section {
  const changes = changesOf(context.results.summary);
  if (!changes) return { text: '' };
  const intro = paragraphs([
    '### What changed',
    `${changes.figures.map((figure) => prose(figure)).join(' · ')}<br><sub>Baseline: ${prose(changes.source, 200)}</sub>`,
  ]);
  const head = tableHead(['Change', 'Case', 'Score', 'Cost', 'Notes'], 5);
  const rows = takeFitting(changes.cases, room - sizeOf(intro + head + head), (change) =>
    row(context, change),
  );
  const missing = changes.cases.length - rows.length;
  return {
    text: paragraphs([intro, foldedTable(head, rows, 'more change')]),
    leftOut: missing > 0 ? plural(missing, 'change') : undefined,
  };
}

function row(context: Context, { kind, name, result, notes }: Change): string {
  const noted = notes.map((note) => prose(note, 400)).join('<br>');
  if (!result) return tableRow([LABELS[kind], code(name), '', '', noted]);
  const before = result.baseline ?? result;
  return tableRow([
    LABELS[kind],
    sourceLink(context, result, name),
    formatShift(before.score, result.score, formatScore),
    prose(formatShift(before.cost, result.cost, formatCost)),
    noted,
  ]);
}
