import { casePage } from './case-page.js';
import { caseTable } from './case-table.js';
import { linkedCase, linkTo, readCase, readRows } from './data.js';
import { byId, el } from './dom.js';
import { enableThemeSwitch } from './theme.js';

function start(): void {
  const rows = readRows();
  const [overview, detail] = [byId('overview'), byId('case')];
  const table = caseTable(rows);
  const title = document.title;
  let shown = -1;
  overview.append(table.element);
  enableThemeSwitch(byId('theme'));

  async function route(): Promise<void> {
    const [previous, position] = [rows[shown], linkedCase(rows)];
    const row = rows[position];
    shown = position;
    const page =
      row &&
      (await readCase(position).then(
        (view) => casePage(row, view, table.neighboursOf(row)),
        (error) => el('p', { class: 'card' }, `This case could not be read: ${error}`),
      ));
    if (shown !== position) return;
    detail.replaceChildren(...(page ? [page] : []));
    detail.hidden = !row;
    overview.hidden = !!row;
    document.title = row ? `${row.name}: ${row.outcome}` : title;
    if (row) {
      scrollTo(0, 0);
      detail.querySelector('h1')?.focus({ preventScroll: true });
    } else if (previous) table.focus(previous);
  }

  function onKey(event: KeyboardEvent): void {
    if (event.target instanceof HTMLInputElement || event.ctrlKey || event.metaKey || event.altKey) return;
    const row = rows[shown];
    if (event.key === '/' && !row) {
      event.preventDefault();
      table.search.focus();
    }
    if (event.key === 'Escape' && row) location.hash = '';
    const { previous, next } = table.neighboursOf(row);
    const target = event.key === 'j' ? next : event.key === 'k' ? previous : undefined;
    if (target) location.hash = linkTo(target);
  }

  addEventListener('hashchange', route);
  addEventListener('keydown', onKey);
  void route();
}

start();
