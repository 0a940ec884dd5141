import { gzipSync } from 'node:zlib';
import type { CaseResult, Results } from '../../results/summary.js';
import { readLeniently } from '../details.js';
import { outcomeOf } from '../overview.js';
import { inertJson, oneLine } from '../text.js';
import { caseView } from './case-view.js';
import { DETAILS, type Detail } from './detail.js';

/** The bytes that all cases share. It bounds the file, and the memory that writing it takes. */
const PAGE_ROOM = 8_000_000;
const FAILURE_WEIGHT = 4;
const SAMPLE = 4096;
const VERDICT_ONLY: Detail = { trials: 1, events: 20, files: 0, characters: 300 };

/** A data element for each case. Details are read one case at a time, and parsed by the page only on demand. */
export function caseElements(results: Results, cases: readonly CaseResult[]): Uint8Array[] {
  const weightOf = (result: CaseResult): number => (outcomeOf(result) === 'passed' ? 1 : FAILURE_WEIGHT);
  let weight = cases.reduce((sum, result) => sum + weightOf(result), 0);
  let room = PAGE_ROOM;
  return cases.map((result, position) => {
    const { type, data } = pack(results, result, (room * weightOf(result)) / weight);
    room -= data.length;
    weight -= weightOf(result);
    // Bytes wait outside the heap. A Buffer would pin the pool that it shares with garbage.
    return new TextEncoder().encode(`<script type="${type}" id="case-${position}">${data}</script>\n`);
  });
}

/** Plain JSON where there is room, so that the file can be searched; else compressed; else shortened. */
function pack(results: Results, result: CaseResult, room: number): { type: string; data: string } {
  const { details, fault } = readLeniently(results, result);
  for (const detail of details ? DETAILS : []) {
    const view = caseView(results, result, details, detail);
    const json = JSON.stringify(view);
    const plain = json.length <= room ? inertJson(view) : undefined;
    if (plain !== undefined && plain.length <= room) return { type: 'application/json', data: plain };
    const data = mayCompressTo(json, room) ? compress(json) : undefined;
    if (data !== undefined && data.length <= room) return { type: 'application/gzip', data };
  }
  const view = caseView(results, result, undefined, details ? VERDICT_ONLY : (DETAILS[0] ?? VERDICT_ONLY));
  if (fault) view.notes.push(oneLine(fault));
  return { type: 'application/json', data: inertJson(view) };
}

function compress(text: string): string {
  return gzipSync(text, { level: 3 }).toString('base64');
}

/** Judged from a sample, since compressing all of what cannot fit would take most of the time. */
function mayCompressTo(text: string, room: number): boolean {
  if (text.length < SAMPLE * 4) return true;
  const sample = text.slice(text.length / 2, text.length / 2 + SAMPLE);
  return (compress(sample).length / SAMPLE) * text.length < room * 3;
}
