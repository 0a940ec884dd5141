import type { CaseView, Row } from '../html/view.js';
import { byId } from './dom.js';

export function readRows(): Row[] {
  return JSON.parse(byId('rows').textContent ?? '');
}

export async function readCase(position: number): Promise<CaseView> {
  const element = byId(`case-${position}`);
  const data = element.textContent ?? '';
  if (element.getAttribute('type') === 'application/json') return JSON.parse(data);
  const bytes = Uint8Array.from(atob(data), (character) => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).json();
}

export function linkTo({ anchor }: Row): string {
  return `#${new URLSearchParams({ case: anchor })}`;
}

/** The position of the case that the address names, by its key or its name; -1 for the overview. */
export function linkedCase(rows: readonly Row[]): number {
  const wanted = new URLSearchParams(location.hash.slice(1)).get('case');
  const position = rows.findIndex(({ anchor }) => anchor === wanted);
  return position >= 0 ? position : rows.findIndex(({ name }) => name === wanted);
}
