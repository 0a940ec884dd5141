import { formatCost, formatCount, formatDuration, formatScore, plural } from '../format.js';
import type { Row } from '../html/view.js';
import { linkTo } from './data.js';
import { badge, button, el, sentence } from './dom.js';

export interface Neighbours {
  previous?: Row | undefined;
  next?: Row | undefined;
}

export interface CaseTable {
  element: HTMLElement;
  search: HTMLInputElement;
  /** In the order and under the filter that the table has now. */
  neighboursOf(row: Row | undefined): Neighbours;
  focus(row: Row): void;
}

const PAGE_SIZE = 100;

/** Rows arrive with the most urgent first, so their position sorts by result. */
const COLUMNS: Record<string, (row: Row, position: number) => number | string | null> = {
  Result: (_, position) => position,
  Case: (row) => row.name,
  Score: (row) => row.score,
  Time: (row) => row.durationMs,
  Cost: (row) => row.cost,
};

/** The overview's list, with its filters and its sorting. It draws a page of rows at a time. */
export function caseTable(rows: readonly Row[]): CaseTable {
  const state = { tag: 'all', column: 'Result', descending: false };
  let listed: Row[] = [];
  const body = el('tbody');
  const count = el('span', { role: 'status' });
  const more = button({}, () => extend(), 'Show more');
  const search = el('input', {
    type: 'search',
    placeholder: 'Filter by name, file or rule',
    'aria-label': 'Filter cases',
  });
  const chips = [...tagCounts(rows)].map(([tag, total]) =>
    button({ class: 'chip', value: tag }, () => refresh({ tag }), tag, ' ', el('b', {}, formatCount(total))),
  );
  const heads = Object.keys(COLUMNS).map((column) => {
    const sort = (): void => refresh({ column, descending: state.column === column && !state.descending });
    return el('th', { class: column.toLowerCase(), scope: 'col' }, button({}, sort, column));
  });

  function extend(): void {
    body.append(...listed.slice(body.rows.length, body.rows.length + PAGE_SIZE).map(rowElement));
    more.hidden = body.rows.length >= listed.length;
    count.textContent =
      listed.length > 0
        ? `${formatCount(body.rows.length)} of ${plural(listed.length, 'case')}`
        : 'No case matches.';
  }

  function refresh(change: Partial<typeof state> = {}): void {
    Object.assign(state, change);
    const words = search.value.toLowerCase().split(/\s+/);
    listed = sorted(rows, state.column, state.descending).filter((row) => matches(row, state.tag, words));
    for (const chip of chips) chip.ariaPressed = String(chip.value === state.tag);
    const direction = state.descending ? 'descending' : 'ascending';
    for (const head of heads) head.ariaSort = head.textContent === state.column ? direction : null;
    body.replaceChildren();
    extend();
  }

  search.addEventListener('input', () => refresh());
  refresh();
  return {
    element: el(
      'section',
      { class: 'cases', 'aria-label': 'Cases' },
      el('div', { class: 'filters' }, el('div', { class: 'chips' }, ...chips), search),
      el('table', {}, el('thead', {}, el('tr', {}, ...heads)), body),
      el('div', { class: 'more' }, count, more),
    ),
    search,
    neighboursOf(row) {
      const at = row ? listed.indexOf(row) : -1;
      return { previous: listed[at - 1], next: listed[at + 1] };
    },
    focus(row) {
      const at = listed.indexOf(row);
      while (body.rows.length <= at) extend();
      body.rows[at]?.querySelector('a')?.focus();
    },
  };
}

/** Results first, then marks. */
function tagCounts(rows: readonly Row[]): Map<string, number> {
  const counts = new Map([['all', rows.length]]);
  for (const tag of [...rows.map(({ outcome }) => outcome), ...rows.flatMap(({ marks }) => marks)])
    counts.set(tag, 0);
  for (const tag of rows.flatMap(({ tags }) => tags)) counts.set(tag, (counts.get(tag) ?? 0) + 1);
  return counts;
}

function matches(row: Row, tag: string, words: readonly string[]): boolean {
  const text = [row.name, row.place, row.description, row.headline].join(' ').toLowerCase();
  const tagged = tag === 'all' || row.tags.includes(tag);
  return tagged && words.every((word) => text.includes(word));
}

/** Unknown values come last in both directions. */
function sorted(rows: readonly Row[], column: string, descending: boolean): Row[] {
  const collator = new Intl.Collator('en', { numeric: true });
  return rows
    .map((row, position) => ({ row, value: COLUMNS[column]?.(row, position) ?? null }))
    .sort(({ value: a }, { value: b }) => {
      if (a === null || b === null) return Number(a === null) - Number(b === null);
      const order = typeof a === 'string' ? collator.compare(a, String(b)) : a - Number(b);
      return descending ? -order : order;
    })
    .map(({ row }) => row);
}

function rowElement(row: Row): HTMLElement {
  const meter = el('span', { class: `meter ${row.outcome.replace(' ', '-')}` });
  meter.style.setProperty('--share', `${row.score ?? 0}%`);
  const ran = row.durationMs !== null;
  return el(
    'tr',
    {},
    el('td', { class: 'result' }, badge(row.outcome)),
    el(
      'td',
      { class: 'case' },
      el('a', { href: linkTo(row) }, row.name),
      ...row.marks.map(badge),
      el('p', {}, ...sentence(row.headline ?? row.description ?? row.place)),
    ),
    el(
      'td',
      { class: 'score' },
      formatScore(row.score),
      row.score !== null && meter,
      row.passRate && el('p', {}, row.passRate),
    ),
    el('td', { class: 'time' }, ran && formatDuration(row.durationMs ?? 0)),
    el('td', { class: 'cost' }, ran && formatCost(row.cost)),
  );
}
