import { formatDuration, plural } from '../format.js';
import type { Step, TimelineView } from '../html/view.js';
import { button, type Child, el, fold, sentence } from './dom.js';
import { severityClass, stepClasses } from './step-style.js';

export interface EventList {
  element: HTMLElement;
  has(index: number): boolean;
  /** Opens an event, scrolls to it and gives it the focus. */
  reveal(index: number): void;
}

const MAX_COVERED_LINKS = 20;

/** A row for each event, which opens to its input and output. */
export function eventList(
  { steps, events }: TimelineView,
  divergence: number | undefined,
  file: string,
): EventList {
  const element = el('div', { class: 'events' });
  const folds = new Map<number, ReturnType<typeof fold>>();
  const byIndex = new Map(steps.map((step) => [step.index, step]));

  function reveal(index: number): void {
    const row = folds.get(index);
    row?.unfold();
    row?.scrollIntoView({ block: 'nearest' });
    row?.querySelector('summary')?.focus({ preventScroll: true });
  }

  function jumpTo({ index, startMs, label, text }: Step): HTMLElement {
    return button({ class: 'link' }, () => reveal(index), `${formatDuration(startMs)} ${label} ${text}`);
  }

  function body(step: Step): Child[] {
    const decision = byIndex.get(step.decidedBy ?? -1);
    const covered = steps.filter(({ decidedBy }) => decidedBy === step.index);
    return [
      decision && el('div', { class: 'ties' }, el('h4', {}, 'Decided by'), jumpTo(decision)),
      covered.length > 0 &&
        el(
          'div',
          { class: 'ties' },
          el('h4', {}, `Covers ${plural(covered.length, 'call')}`),
          ...covered.slice(0, MAX_COVERED_LINKS).map(jumpTo),
        ),
      ...step.passages.flatMap(({ title, text }) =>
        title ? [el('h4', {}, title), el('pre', { tabindex: 0 }, text)] : [el('p', { class: 'said' }, text)],
      ),
    ];
  }

  let expected = 0;
  for (const step of steps) {
    if (step.index > expected)
      element.append(
        el('p', { class: 'gap' }, `${plural(step.index - expected, 'event')} left out: see ${file}`),
      );
    if (step.call !== undefined && step.call === divergence)
      element.append(el('p', { class: 'gap divergence' }, 'The calls first differ here'));
    const row = fold(
      { class: `event ${severityClass(step) ?? ''}` },
      title(step, byIndex.get(step.decidedBy ?? -1)),
      () => body(step),
    );
    folds.set(step.index, row);
    element.append(row);
    expected = step.index + 1;
  }
  if (events > expected)
    element.append(el('p', { class: 'gap' }, `${plural(events - expected, 'event')} left out: see ${file}`));
  return { element, has: (index) => folds.has(index), reveal };
}

function title(step: Step, decision: Step | undefined): Child[] {
  const verdict = decision?.label === 'refused' ? 'refused' : 'approved';
  return [
    el('span', { class: 'at' }, formatDuration(step.startMs)),
    el('span', { class: `sign ${stepClasses(step)}` }),
    el('span', { class: 'label' }, step.label),
    el(
      'span',
      { class: `grow what ${step.type}` },
      step.inSubagent !== undefined && el('span', { class: 'badge subagent' }, step.inSubagent),
      step.text,
    ),
    decision && el('span', { class: `badge ${verdict}` }, verdict),
    step.outcome && el('span', { class: 'badge error' }, step.outcome),
    step.durationMs !== undefined && el('span', { class: 'took' }, formatDuration(step.durationMs)),
    ...(step.violations ?? []).map(({ type, severity, message, expected }) =>
      el(
        'span',
        { class: `pinned severity-${expected ? 'info' : severity}` },
        el('strong', {}, `${type}${expected ? ' (expected)' : ''} `),
        ...sentence(message),
      ),
    ),
  ];
}
