import { formatDuration } from '../format.js';
import type { Step, TimelineView } from '../html/view.js';
import { button, el, svg } from './dom.js';
import { severityClass, stepClasses } from './step-style.js';

const ROW_PX = 20;
const LANE_PADDING_PX = 9;
/** Marks that would overlap stack up, to this height. */
const MAX_ROWS = 4;
/** The share of the axis that the smallest mark takes, in percent. */
const MARK_WIDTH = 2.5;

/** A bar this wide holds its own text; a narrower one has it alongside. */
const LABELLED_WIDTH = 10;

interface Spot {
  step: Step;
  /** In percent of the axis. */
  x: number;
  width: number;
  /** Where the next mark of its row starts. */
  next: number;
  /** In pixels from the top of the chart. */
  y: number;
}

/** A lane for the user, the agent and each subagent, with time to scale and each answer tied to its calls. */
export function laneChart(
  { lanes, steps }: TimelineView,
  spanMs: number,
  reveal: (position: number) => void,
): HTMLElement {
  const spots = new Map<number, Spot>();
  let top = 0;
  const names = lanes.map((name, lane) => {
    const rows: Spot[] = [];
    for (const step of steps.filter((candidate) => candidate.lane === lane)) {
      const [x, width] = [(100 * step.startMs) / spanMs, (100 * (step.durationMs ?? 0)) / spanMs];
      const ends = rows.map((last) => last.x + Math.max(last.width, MARK_WIDTH));
      const free = ends.findIndex((end) => end <= x);
      const row = free >= 0 ? free : ends.length < MAX_ROWS ? ends.length : ends.indexOf(Math.min(...ends));
      const spot = { step, x, width, next: 100, y: top + LANE_PADDING_PX + (row + 0.5) * ROW_PX };
      if (rows[row]) rows[row].next = x;
      rows[row] = spot;
      spots.set(step.position, spot);
    }
    const height = Math.max(1, rows.length) * ROW_PX + 2 * LANE_PADDING_PX;
    top += height;
    const element = el('div', { class: 'lane' }, el('span', { title: name }, lane > 1 ? `↳ ${name}` : name));
    element.style.height = `${height}px`;
    return element;
  });
  const ticks = ticksOf(spanMs).map((at) => {
    const tick = el(
      'span',
      { class: 'tick' },
      el('span', {}, at === 0 ? '0' : formatDuration(at).replace('.0s', 's').replace(' 0s', '')),
    );
    tick.style.left = `${(100 * at) / spanMs}%`;
    return tick;
  });
  const ties = [...spots.values()].flatMap((spot) => tie(spots.get(spot.step.decision?.by ?? -1), spot));
  const drawing = svg(
    'svg',
    { viewBox: `0 0 100 ${top}`, preserveAspectRatio: 'none', 'aria-hidden': 'true' },
    ...ties,
  );
  const marks = [...spots.values()].flatMap((spot) => [mark(spot, reveal), caption(spot)]);
  return el(
    'div',
    { class: 'chart', role: 'group', 'aria-label': 'Events over time' },
    ...names,
    el('div', { class: 'track' }, ...ticks, drawing, ...marks),
  );
}

/** Round times, three to seven of them. */
function ticksOf(spanMs: number): number[] {
  const unit = spanMs >= 180_000 ? 60_000 : 1;
  const magnitude = unit * 10 ** Math.floor(Math.log10(Math.max(1, spanMs / unit / 6)));
  const step = magnitude * ([1, 2, 5].find((factor) => spanMs / (magnitude * factor) <= 6) ?? 10);
  return Array.from({ length: Math.floor(spanMs / step) + 1 }, (_, index) => index * step);
}

function tie(from: Spot | undefined, to: Spot): SVGElement[] {
  if (!from) return [];
  const middle = (from.y + to.y) / 2;
  const d = `M${from.x} ${from.y}C${from.x} ${middle} ${to.x} ${middle} ${to.x} ${to.y}`;
  return [svg('path', { d, class: to.step.decision?.approved ? 'approved' : 'refused' })];
}

function caption({ step, x, width, next, y }: Spot): HTMLElement | undefined {
  const room = next - x - width;
  if (width >= LABELLED_WIDTH || room < LABELLED_WIDTH / 2) return undefined;
  const element = el(
    'span',
    { class: 'caption', 'aria-hidden': 'true' },
    el('span', { class: 'caption-text' }, step.text),
  );
  Object.assign(element.style, { left: `${x + width}%`, top: `${y}px`, width: `${room}%` });
  return element;
}

/** Out of the tab order: the list below offers every event to the keyboard. */
function mark({ step, x, width, y }: Spot, reveal: (position: number) => void): HTMLElement {
  const severity = severityClass(step);
  const label = `${formatDuration(step.startMs)} ${step.label} ${step.text}`;
  const element = button(
    { class: 'mark', tabindex: -1, title: label, 'aria-label': label },
    () => reveal(step.position),
    el('span', { class: `sign ${stepClasses(step)}` }, width >= LABELLED_WIDTH && el('span', {}, step.text)),
    severity && el('span', { class: `pin ${severity}` }, '!'),
  );
  Object.assign(element.style, { left: `${x}%`, top: `${y}px`, width: `${width}%` });
  return element;
}
