import { type Change, changesOf } from '../changes.js';
import { formatCost, formatScore, formatShift } from '../format.js';
import { type Context, sourceLink } from './context.js';
import { code, prose } from './inline.js';
import { foldedLines, missing, paragraphs, type Section, sizeOf, takeFitting } from './room.js';

const LABELS: Record<Change['kind'], string> = {
  regressed: '❌ **Regressed**',
  removed: '🗑️ **Removed**',
  redefined: '✏️ **Redefined**',
  fixed: '✅ **Fixed**',
  new: '🆕 **New**',
};

export function changesSection(context: Context, room: number): Section {
  const changes = changesOf(context.results.summary);
  if (!changes) return { text: '' };
  const figures = changes.figures.map((figure) => prose(figure)).join(' · ');
  const intro = `### What changed\n\n${figures}<br><sub>Baseline: ${prose(changes.source, 200)}</sub>`;
  const items = takeFitting(changes.cases, room - sizeOf(intro), (change) => item(context, change));
  return {
    text: paragraphs([intro, foldedLines(items, 'more change')]),
    leftOut: missing(changes.cases.length, items.length, 'change'),
  };
}

function item(context: Context, { kind, name, result, notes }: Change): string {
  const noted = notes.map((note) => `<br>${prose(note, 400)}`).join('');
  if (!result) return `- ${LABELS[kind]} ${code(name)}${noted}`;
  const before = result.baseline ?? result;
  const score = formatShift(before.score, result.score, formatScore);
  const cost = prose(formatShift(before.cost, result.cost, formatCost));
  return `- ${LABELS[kind]} ${sourceLink(context, result, name)} · score ${score} · cost ${cost}${noted}`;
}
