import { MAX_PROBLEMS } from '../input/limits.js';
import type { Reader } from '../input/reader.js';
import { fold, nearMiss } from '../input/suggestion.js';
import {
  describeWritten,
  type Entry,
  isEmpty,
  plainValue,
  quote,
  type Written,
  type WrittenMap,
} from '../input/written.js';
import { AGENTV_LIST_KEY } from './dialects/agentv.js';
import { FREE_FORM_LIST_KEY } from './dialects/openagentscontrol/cases.js';

export const CASE_LIST_KEYS = ['cases', AGENTV_LIST_KEY, FREE_FORM_LIST_KEY];
const MAX_SHARED_BYTES = 256 * 2 ** 20;

export interface WrittenCase {
  keys: WrittenMap;
  /** It was listed under `FREE_FORM_LIST_KEY`. */
  freeForm: boolean;
}

/** A document holds one case, a list of them, or such a list under a key, beside keys that all of them share. */
export function casesIn(document: Written, reader: Reader, freeForm = false): WrittenCase[] {
  if (isEmpty(document) || reader.errors.length > MAX_PROBLEMS) return [];
  if (document.kind === 'list') return document.items.flatMap((item) => casesIn(item, reader, freeForm));
  if (document.kind === 'scalar') {
    reader.error(
      document.line,
      `A case must be a map of keys such as "prompt", not ${describeWritten(document)}.`,
    );
    return [];
  }
  const lists = document.entries.filter((entry) => isCaseList(entry, reader));
  if (lists.length === 0) {
    const definesAnchorsOnly = document.entries.every(
      ({ key, anchored }) => anchored && /^([._]|x-)/.test(key),
    );
    return definesAnchorsOnly && document.entries.length > 0 ? [] : [{ keys: document, freeForm }];
  }
  const shared = document.entries.filter(
    (entry) => !lists.includes(entry) && !/^(id|name)$/i.test(entry.key),
  );
  const cases = lists.flatMap(({ key, value }) =>
    casesIn(value, reader, freeForm || fold(key) === fold(FREE_FORM_LIST_KEY)),
  );
  const sharedBytes = JSON.stringify(plainValue({ ...document, entries: shared })).length;
  if (sharedBytes * cases.length > MAX_SHARED_BYTES) {
    const size = `over ${MAX_SHARED_BYTES / 2 ** 20} MiB`;
    reader.error(document.line, `Copied into each of ${cases.length} cases, the shared keys are ${size}.`);
    return [];
  }
  if (!reader.mayMake(valuesIn({ ...document, entries: shared }) * cases.length, document.line)) return [];
  return cases.map((written) => ({ ...written, keys: inherit(written.keys, shared) }));
}

function valuesIn(written: Written): number {
  if (written.kind === 'scalar') return 1;
  const inner = written.kind === 'list' ? written.items : written.entries.map(({ value }) => value);
  return inner.reduce((sum, item) => sum + valuesIn(item), 1);
}

function isCaseList({ key, line, value }: Entry, reader: Reader): boolean {
  if (CASE_LIST_KEYS.some((name) => fold(name) === fold(key))) return true;
  const holdsMaps = value.kind === 'list' && value.items[0]?.kind === 'map';
  const likely = holdsMaps ? nearMiss(key, CASE_LIST_KEYS) : undefined;
  if (likely) reader.error(line, `Unknown key ${quote(key)}. Did you mean "${likely}"?`);
  return likely !== undefined;
}

/** A case's own key replaces a shared one, but maps are merged and tags add up, so that no shared check is lost. */
function inherit(own: WrittenMap, shared: readonly Entry[], isTop = true): WrittenMap {
  const identity = (key: string): string =>
    isTop ? fold(key).replace(/^(prompts|command)$/, 'prompt') : key;
  const entries = [...own.entries];
  const positions = new Map(entries.map(({ key }, position) => [identity(key), position]));
  for (const entry of shared) {
    const key = identity(entry.key);
    const position = positions.get(key) ?? entries.length;
    const mine = entries[position];
    if (!mine || isEmpty(mine.value)) entries[position] = { ...entry, inherited: true };
    else if (isTop && key === 'tags') {
      const items = [entry.value, mine.value].flatMap((tags) => (tags.kind === 'list' ? tags.items : tags));
      entries[position] = { ...mine, value: { kind: 'list', line: mine.line, items } };
    } else if (mine.value.kind === 'map' && entry.value.kind === 'map' && key !== 'approvalstrategy') {
      entries[position] = { ...mine, value: inherit(mine.value, entry.value.entries, false) };
    }
  }
  return { ...own, entries };
}
