import { gzipSync } from 'node:zlib';
import type { CaseResult, Results } from '../../results/summary.js';
import { readLeniently } from '../details.js';
import { outcomeOf } from '../overview.js';
import { inertJson, oneLine } from '../text.js';
import { caseView } from './case-view.js';
import { DETAILS, type Detail } from './detail.js';

/** The bytes that all cases share. It bounds the file, and the memory that writing it takes. */
const PAGE_ROOM = 12_000_000;
const FAILURE_WEIGHT = 4;
const VERDICT_ONLY: Detail = { trials: 1, events: 20, files: 0, characters: 300 };

/** A data element for each case. Details are read one case at a time, and parsed by the page only on demand. */
export function caseElements(results: Results, cases: readonly CaseResult[]): string[] {
  const weightOf = (result: CaseResult): number => (outcomeOf(result) === 'passed' ? 1 : FAILURE_WEIGHT);
  let weight = cases.reduce((sum, result) => sum + weightOf(result), 0);
  let room = PAGE_ROOM;
  return cases.map((result, position) => {
    const { type, data } = pack(results, result, (room * weightOf(result)) / weight);
    room -= data.length;
    weight -= weightOf(result);
    return `<script type="${type}" id="case-${position}">${data}</script>`;
  });
}

/** Plain JSON where there is room, so that the file can be searched; else compressed; else shortened. */
function pack(results: Results, result: CaseResult, room: number): { type: string; data: string } {
  const { details, fault } = readLeniently(results, result);
  for (const detail of details ? DETAILS : []) {
    const view = caseView(results, result, details, detail);
    const json = inertJson(view);
    if (json.length <= room) return { type: 'application/json', data: oneByte(json) };
    const data = gzipSync(json, { level: 3 }).toString('base64');
    if (data.length <= room) return { type: 'application/gzip', data };
  }
  const view = caseView(results, result, undefined, details ? VERDICT_ONLY : (DETAILS[0] ?? VERDICT_ONLY));
  if (fault) view.notes.push(oneLine(fault));
  return { type: 'application/json', data: oneByte(inertJson(view)) };
}

/** V8 keeps two bytes a character for ASCII that was made from other text, and then for the whole page. */
export function oneByte(ascii: string): string {
  return Buffer.from(ascii, 'latin1').toString('latin1');
}
