import { formatDuration, plural } from '../format.js';
import type { Step, TimelineView } from '../html/view.js';
import { badge, button, type Child, el, fold, sentence } from './dom.js';
import { severityClass, stepClasses } from './step-style.js';

export interface EventList {
  element: HTMLElement;
  /** The step that stands for an event of the timeline, if the page holds it. */
  positionOf(eventIndex: number | undefined): number | undefined;
  /** Opens a step, scrolls to it and gives it the focus. */
  reveal(position: number): void;
}

const MAX_COVERED_LINKS = 20;

/** A row for each event, which opens to its input and output. */
export function eventList(
  { lanes, steps, events }: TimelineView,
  divergence: number | undefined,
  file: string,
): EventList {
  const element = el('div', { class: 'events' });
  const folds = new Map<number, ReturnType<typeof fold>>();

  function reveal(position: number): void {
    const row = folds.get(position);
    row?.unfold();
    row?.scrollIntoView({ block: 'nearest' });
    row?.querySelector('summary')?.focus({ preventScroll: true });
  }

  function ties(heading: string, tied: Step[]): Child {
    const links = tied
      .slice(0, MAX_COVERED_LINKS)
      .map(({ position, startMs, text }) =>
        button({ class: 'link' }, () => reveal(position), `${formatDuration(startMs)} · ${text}`),
      );
    return links.length > 0 && el('div', { class: 'ties' }, el('h4', {}, heading), ...links);
  }

  function body({ position, decision, passages, text: shown }: Step): Child[] {
    const covered = steps.filter((step) => step.decision?.by === position);
    return [
      ...passages.flatMap(({ title, text }): Child[] =>
        title
          ? [el('h4', {}, title), el('pre', { tabindex: 0 }, text)]
          : [text !== shown && el('p', { class: 'said' }, text)],
      ),
      ties(
        decision?.approved ? 'Approved by' : 'Refused by',
        steps.filter((step) => step.position === decision?.by),
      ),
      ties(`Covers ${plural(covered.length, 'call')}`, covered),
    ];
  }

  function gap(count: number): void {
    if (count > 0)
      element.append(el('p', { class: 'gap' }, `${plural(count, 'event')} left out: see ${file}`));
  }

  let next = 0;
  for (const step of steps) {
    gap(step.position - next);
    if (step.call !== undefined && step.call === divergence) {
      element.append(el('p', { class: 'gap divergence' }, 'The calls first differ here'));
    }
    const subagent = step.lane > 1 ? lanes[step.lane] : undefined;
    const row = fold({ class: `event ${severityClass(step) ?? ''}` }, title(step, subagent), () =>
      body(step),
    );
    folds.set(step.position, row);
    element.append(row);
    next = step.position + 1;
  }
  gap(events - next);
  return {
    element,
    positionOf: (eventIndex = -1) => steps.find(({ indexes }) => indexes.includes(eventIndex))?.position,
    reveal,
  };
}

function title(step: Step, subagent: string | undefined): Child[] {
  return [
    el('span', { class: 'at' }, formatDuration(step.startMs)),
    el('span', { class: `sign ${stepClasses(step)}` }),
    el('span', { class: 'label' }, step.label),
    el(
      'span',
      { class: `grow what ${step.type}` },
      subagent && el('span', { class: 'badge subagent' }, subagent),
      step.text,
    ),
    step.decision && badge(step.decision.approved ? 'approved' : 'refused'),
    step.outcome && step.decision?.approved !== false && el('span', { class: 'badge error' }, step.outcome),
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
