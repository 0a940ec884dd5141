import { posix, win32 } from 'node:path';
import { isInside } from '../input/paths.js';
import type { Reader } from '../input/reader.js';
import { quote } from '../input/written.js';
import type { Case } from './case.js';
import type { CaseKeys } from './schema.js';
import { locate, type Source } from './source.js';

type Staging = Pick<Case, 'files' | 'setup' | 'env' | 'stubs' | 'hidden'>;

/** What a case adds to its workspace and its shell. A key that holds nothing is undefined, and so not in the hash. */
export function stagingOf(keys: CaseKeys, source: Source, fixtures: string | undefined): Staging {
  const { reader } = source;
  return {
    files: filesOf(keys, reader),
    setup: unlessEmpty(setupOf(keys, reader)),
    env: unlessEmpty(envOf(keys, reader)),
    stubs: unlessEmpty(stubsOf(keys, reader)),
    hidden: unlessEmpty(hiddenOf(keys, source, fixtures)),
  };
}

function unlessEmpty<Value extends object>(value: Value): Value | undefined {
  return Object.keys(value).length > 0 ? value : undefined;
}

function leaves(path: string): boolean {
  return win32.isAbsolute(path) || /^\.\.(\/|$)/.test(posix.normalize(path));
}

/** Why nothing may be written there. */
function objectionTo(path: string): string | undefined {
  if (leaves(path)) return `${quote(path)} is outside the workspace.`;
  if (path.includes('\0')) return `${quote(path)} has a NUL character.`;
  return /(^|\/)\.git(\/|$)/i.test(path) ? `${quote(path)} belongs to git itself.` : undefined;
}

function namesFolder(path: string): boolean {
  return /(^\.|\/)$/.test(posix.normalize(path));
}

function filesOf({ files = {}, expected }: CaseKeys, reader: Reader): Record<string, string> {
  const awaited = (expected?.files ?? {}) as Record<string | number, unknown>;
  for (const [key, value] of Object.entries(awaited)) {
    const [path, place] = typeof value === 'string' ? [value, Number(key)] : [key, key];
    if (leaves(path)) reader.error(reader.lineOf(awaited, place), `${quote(path)} is outside the workspace.`);
  }
  for (const path of Object.keys(files)) {
    const objection = objectionTo(path) ?? (namesFolder(path) && `${quote(path)} is a folder, not a file.`);
    if (objection) reader.error(reader.lineOf(files, path), objection);
  }
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [posix.normalize(path), text]));
}

function setupOf({ setup = [] }: CaseKeys, reader: Reader): string[] {
  for (const [position, command] of setup.entries()) {
    if (command.includes('\0'))
      reader.error(reader.lineOf(setup, position), 'This command of "setup" has a NUL character.');
  }
  return setup.filter((command) => command.trim());
}

function envOf({ env = {} }: CaseKeys, reader: Reader): Record<string, string> {
  for (const [name, value] of Object.entries(env)) {
    const line = reader.lineOf(env, name);
    if (!/^[A-Za-z_]\w*$/.test(name)) {
      const rule = 'Use letters, digits and "_", and do not start with a digit.';
      reader.error(line, `${quote(name)} in "env" is no name for a variable. ${rule}`);
    } else if (value.includes('\0')) reader.error(line, `The value of ${quote(name)} has a NUL character.`);
  }
  return env;
}

function stubsOf({ stubs = {} }: CaseKeys, reader: Reader): Record<string, string> {
  for (const [name, script] of Object.entries(stubs)) {
    const line = reader.lineOf(stubs, name);
    if (/^\.{0,2}$|[/\\\s\0]/.test(name) || Buffer.byteLength(name) > 255) {
      const rule = 'A stub takes the place of a whole program on PATH, so give its name alone, such as "gh".';
      reader.error(line, `${quote(name)} in "stubs" is no name of a program. ${rule}`);
    } else if (script.includes('\0')) reader.error(line, `The stub ${quote(name)} has a NUL character.`);
  }
  return stubs;
}

function hiddenOf(
  { hidden = {} }: CaseKeys,
  source: Source,
  fixtures: string | undefined,
): Record<string, string> {
  const { reader, project } = source;
  const found = new Map<string, string>();
  for (const [path, from] of Object.entries(hidden)) {
    const line = reader.lineOf(hidden, path);
    const target = posix.normalize(path).replace(/\/$/, '');
    const objection = objectionTo(path) ?? (found.has(target) && `${quote(path)} is in "hidden" twice.`);
    const located = objection
      ? reader.error(line, objection)
      : locate(source, from, namesFolder(path) ? 'folder' : 'file or folder', line);
    if (located === undefined) continue;
    if (isInside(located, project) || isInside(located, fixtures ?? project))
      reader.error(line, `${quote(from)} cannot be hidden: it holds all that the workspace starts from.`);
    else {
      found.set(target, located);
      source.hiddenSources?.add(located);
    }
  }
  return Object.fromEntries(found);
}
