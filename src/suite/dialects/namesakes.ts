import type { Reader } from '../../input/reader.js';
import { nearMiss, respell } from '../../input/suggestion.js';
import { type Entry, isEmpty, quote, type Written, type WrittenMap } from '../../input/written.js';

// Other tools' cases have keys of these names with another meaning, such as `hidden: true` or `setup: {files: …}`.

const SHAPES = {
  setup: 'a list of shell commands',
  env: 'a map from names of variables to their values',
  stubs: 'a map from names of programs to shell scripts',
  hidden: 'a map from paths in the workspace to files or folders',
};
const KEYS = Object.keys(SHAPES) as (keyof typeof SHAPES)[];

/** Such a key is an unknown one: it gets a warning, and the case loads. `known` are all the keys of a case. */
export function withoutNamesakes(keys: WrittenMap, known: readonly string[], reader: Reader): WrittenMap {
  const entries = keys.entries.filter((entry) => {
    const warning = warningFor(entry, known);
    if (warning && !entry.anchored) reader.warn(entry.line, warning);
    return !warning;
  });
  return { ...keys, entries };
}

function warningFor({ key, value }: Entry, known: readonly string[]): string | undefined {
  const ours = respell(key, KEYS);
  if (ours) {
    const fits = isEmpty(value) || (ours === 'setup' ? holdsCommands(value) : holdsTexts(value));
    return fits ? undefined : `${quote(key)} has no effect in this form: it must be ${SHAPES[ours]}.`;
  }
  const likely = nearMiss(key, KEYS);
  if (!likely || nearMiss(key, known) !== likely) return undefined;
  return `Unknown key ${quote(key)}: it is not checked and has no effect. Did you mean "${likely}"?`;
}

function holdsCommands(value: Written): boolean {
  // YAML takes `git commit -m "fix: a"` for a map. That is a command, and its error says to use quotes.
  const isCommand = (item: Written): boolean =>
    item.kind === 'map' ? item.entries.some(({ key }) => /\s/.test(key)) : item.kind === 'scalar';
  if (value.kind === 'list') return value.items.length === 0 || value.items.some(isCommand);
  return value.kind === 'scalar' ? typeof value.value === 'string' : isCommand(value);
}

function holdsTexts(value: Written): boolean {
  if (value.kind !== 'map') return false;
  return value.entries.length === 0 || value.entries.some((entry) => entry.value.kind === 'scalar');
}
