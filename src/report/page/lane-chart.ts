import { formatDuration } from '../format.js';
import type { Step, TimelineView } from '../html/view.js';
import { button, el, svg } from './dom.js';
import { severityClass, stepClasses } from './step-style.js';

const ROW_PX = 20;
const LANE_PADDING_PX = 9;
/** Marks that would overlap stack up, to this height. */
const MAX_ROWS = 4;
/** The share of the axis that the smallest mark takes, in percent. */
const MARK_WIDTH = 2;

interface Spot {
  step: Step;
  /** In percent of the axis. */
  x: number;
  width: number;
  /** In pixels from the top of the chart. */
  y: number;
}

/** A lane for the user, the agent and each subagent, with time to scale and each answer tied to its calls. */
export function laneChart(
  { lanes, steps }: TimelineView,
  spanMs: number,
  reveal: (index: number) => void,
): HTMLElement {
  const spots = new Map<number, Spot>();
  let top = 0;
  const names = lanes.map((name, lane) => {
    const ends: number[] = [];
    for (const step of steps.filter((candidate) => candidate.lane === lane)) {
      const [x, width] = [(100 * step.startMs) / spanMs, (100 * (step.durationMs ?? 0)) / spanMs];
      const free = ends.findIndex((end) => end <= x);
      const row = free >= 0 ? free : ends.length < MAX_ROWS ? ends.length : ends.indexOf(Math.min(...ends));
      ends[row] = x + Math.max(width, MARK_WIDTH);
      spots.set(step.index, { step, x, width, y: top + LANE_PADDING_PX + (row + 0.5) * ROW_PX });
    }
    const height = Math.max(1, ends.length) * ROW_PX + 2 * LANE_PADDING_PX;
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
  const ties = [...spots.values()].flatMap((spot) => tie(spots.get(spot.step.decidedBy ?? -1), spot));
  const drawing = svg(
    'svg',
    { viewBox: `0 0 100 ${top}`, preserveAspectRatio: 'none', 'aria-hidden': 'true' },
    ...ties,
  );
  const marks = [...spots.values()].map((spot) => mark(spot, reveal));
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
  return [svg('path', { d, class: from.step.label === 'refused' ? 'refused' : 'approved' })];
}

/** Out of the tab order: the list below offers every event to the keyboard. */
function mark({ step, x, width, y }: Spot, reveal: (index: number) => void): HTMLElement {
  const severity = severityClass(step);
  const label = `${formatDuration(step.startMs)} ${step.label} ${step.text}`;
  const element = button(
    { class: 'mark', tabindex: -1, title: label, 'aria-label': label },
    () => reveal(step.index),
    el(
      'span',
      { class: `sign ${stepClasses(step)}` },
      step.type === 'tool_call' && el('span', {}, step.text),
    ),
    severity && el('span', { class: `pin ${severity}` }, '!'),
  );
  Object.assign(element.style, { left: `${x}%`, top: `${y}px`, width: `${width}%` });
  return element;
}
