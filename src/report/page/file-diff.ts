import type { TrialView } from '../html/view.js';
import { badge, el, fold } from './dom.js';

const LINE_KINDS: Record<string, string> = { '+': 'added', '-': 'deleted', '@': 'hunk' };

export function changedFile(
  { path, kind, diff, note }: TrialView['files'][number],
  open: boolean,
): HTMLElement {
  const lines = diff?.replace(/\n$/, '').split('\n') ?? [];
  const title = [
    badge(kind),
    el('code', { class: 'grow' }, path),
    note && el('span', { class: 'muted' }, note),
  ];
  return fold({ class: 'file', open: open && lines.length > 0 && lines.length <= 60 }, title, () => [
    lines.length === 0
      ? el('p', { class: 'gap' }, 'No diff was kept for this file.')
      : el(
          'pre',
          { class: 'diff', tabindex: 0 },
          ...lines.map((line) => el('span', { class: LINE_KINDS[line[0] ?? ''] }, `${line}\n`)),
        ),
  ]);
}
