import { fold } from './suggestion.js';

/** A value as the user wrote it, in a file, a flag or an input, before any schema gives it a meaning. */
export type Written = WrittenScalar | WrittenList | WrittenMap;

export interface WrittenScalar {
  kind: 'scalar';
  line: number;
  value: string | number | boolean | null;
  /** The characters themselves: the id `007` is not the number 7. */
  text: string;
}

export interface WrittenList {
  kind: 'list';
  line: number;
  items: Written[];
}

export interface WrittenMap {
  kind: 'map';
  line: number;
  entries: Entry[];
}

export interface Entry {
  key: string;
  line: number;
  value: Written;
  /** It came by a merge key or from the keys that cases share, so an entry of the map's own replaces it. */
  inherited?: boolean;
  /** It defines an anchor, which is reason enough for a key that means nothing else. */
  anchored?: boolean;
}

export function isEmpty(written: Written): boolean {
  return written.kind === 'scalar' && written.value === null;
}

/** The entry with one of these keys, in any spelling. An empty key counts as absent. */
export function entryOf(map: WrittenMap, ...keys: string[]): Entry | undefined {
  const folded = keys.map(fold);
  return map.entries.find((entry) => folded.includes(fold(entry.key)) && !isEmpty(entry.value));
}

/** YAML takes the sentence `Verdict: PASS` for a key and its value. A key like `must_use` was meant as one. */
export function asSentence(written: Written): Written {
  const [only, second] = written.kind === 'map' ? written.entries : [];
  if (only?.value.kind !== 'scalar' || second || !/^\p{Lu}| /u.test(only.key)) return written;
  if (fold(only.key) === 'type') return written;
  const text = `${only.key}: ${only.value.text}`.trim();
  return { kind: 'scalar', line: written.line, value: text, text };
}

export function withoutKeys(map: WrittenMap, ...keys: string[]): WrittenMap {
  const folded = keys.map(fold);
  return { ...map, entries: map.entries.filter((entry) => !folded.includes(fold(entry.key))) };
}

export function plainValue(written: Written): unknown {
  if (written.kind === 'scalar') return written.value;
  if (written.kind === 'list') return written.items.map(plainValue);
  return Object.fromEntries(written.entries.map(({ key, value }) => [key, plainValue(value)]));
}

/** For values that come from no file. */
export function writtenFrom(value: unknown, line = 1): Written {
  if (Array.isArray(value))
    return { kind: 'list', line, items: value.map((item) => writtenFrom(item, line)) };
  if (value === null || value === undefined) return { kind: 'scalar', line, value: null, text: '' };
  if (typeof value === 'object') {
    const entries = Object.entries(value).map(([key, item]) => ({
      key,
      line,
      value: writtenFrom(item, line),
    }));
    return { kind: 'map', line, entries };
  }
  const text = String(value);
  const typed = typeof value === 'number' || typeof value === 'boolean';
  return { kind: 'scalar', line, value: typed ? value : text, text };
}

/** A user's text inside a message: on one line, and short. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 79)}…` : text);
}

export function describeWritten(written: Written): string {
  if (written.kind === 'scalar') return quote(written.text);
  return written.kind === 'list' ? 'a list' : 'a map of keys';
}
