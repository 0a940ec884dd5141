import { readFileSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { statOf } from '../../input/paths.js';
import { moduleAt, PROVIDED_PACKAGES, programsIn, readManifest } from './programs.js';

// Which major version a plugin is written for, read from its source without running it.

/** Version 2 has these in its binary, and installs nothing. */
export const BUILT_IN_PACKAGES = ['@opencode/plugin', 'effect'];

/** Comments, texts and patterns, any of which may hold brackets or look like code. */
const LITERAL =
  /\/\/.*|\/\*[\s\S]*?\*\/|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'|`[^`\\]*(?:\\[\s\S][^`\\]*)*`|(?<=[(,=:!&|?] ?)\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\//g;
const OBJECT = /^(?:(?:[\w$]+\.)*(?:define\w*|freeze)\s*(?:<[^(]*>)?\(\s*)?\{/;
const FUNCTION = /^(?:async\b|function\b|\(|[\w$]+\s*=>)/;
const MAX_STEPS = 8;

export interface SecondPlugin {
  /** Where its definition stands. */
  file: string;
  line: number;
  /** It has version 1's `server` too. */
  servesBoth: boolean;
}

/** Version 2 loads a default export with an `id` and a `setup` or an `effect`. Undefined for any other file. */
export function secondPluginAt(entry: string): SecondPlugin | undefined {
  const found = statOf(entry)?.isFile() ? definitionOf(realpathSync(entry), 'default', MAX_STEPS) : undefined;
  if (!found || FUNCTION.test(found.code.slice(found.at))) return undefined;
  const { file, code, at } = found;
  const keys = keysOf(code.slice(at));
  const has = (names: string, text: string): boolean =>
    new RegExp(`[{,]\\s*(?:async\\s+)?["']?(?:${names})["']?\\s*[(:,}]`).test(text);
  const isSecond = keys !== undefined && has('setup|effect', keys);
  // What a call makes, or what is spread in, cannot be followed. The rest of the file then has to tell.
  const isPlain = keys !== undefined && !keys.includes('...');
  if (!isSecond && (isPlain || !/["']@opencode\/plugin[/"']/.test(code))) return undefined;
  const servesBoth = isPlain
    ? has('server', keys)
    : has('server', code) || code.includes('@opencode-ai/plugin');
  return { file, line: code.slice(0, at).split('\n').length, servesBoth };
}

/** Follows an export, through variables and other files, to where its value is written. */
function definitionOf(
  file: string,
  exported: string,
  steps: number,
): { file: string; code: string; at: number } | undefined {
  // Only names and paths stay of the literals. Everything keeps its line.
  const code = readFileSync(file, 'utf8').replace(LITERAL, (literal) =>
    /^["'][\w@./-]*["']$/.test(literal) ? literal : literal.replace(/[^\n]+/g, ' '),
  );
  const elsewhere = (path: string, name: string): ReturnType<typeof definitionOf> => {
    const target = path.startsWith('.') && steps > 0 && moduleAt(resolve(dirname(file), path));
    return target ? definitionOf(target, name, steps - 1) : undefined;
  };
  const after = (pattern: string): number | undefined => {
    const match = new RegExp(pattern).exec(code);
    return match ? match.index + match[0].length : undefined;
  };
  const ofName = (name: string, left: number): ReturnType<typeof definitionOf> => {
    const word = name.replaceAll('$', '\\$');
    const imported = listed(code, 'import', name);
    const [, byDefault] = new RegExp(`\\bimport\\s+${word}\\b[^"']*["']([^"']*)`).exec(code) ?? [];
    if (imported?.from) return elsewhere(imported.from, imported.name);
    if (byDefault) return elsewhere(byDefault, 'default');
    const declared = after(`\\b(?:const|let|var)\\s+${word}\\s*(?::[^=]+)?=\\s*`);
    return valueAt(declared ?? after(`[,;]\\s*${word}=`), left - 1);
  };
  const valueAt = (at: number | undefined, left: number): ReturnType<typeof definitionOf> => {
    if (at === undefined || left === 0) return undefined;
    const [, name] = /^([\w$]+)(?:[ \t]*(?:[;\r\n]|$)|\s+(?:satisfies|as)\b)/.exec(code.slice(at)) ?? [];
    return name ? ofName(name, left) : { file, code, at };
  };
  const inList = listed(code, 'export', exported);
  if (inList) return inList.from ? elsewhere(inList.from, inList.name) : ofName(inList.name, MAX_STEPS);
  return exported === 'default'
    ? valueAt(
        after('\\bexport\\s+default\\b\\s*|\\b(?:module\\.exports|exports\\.default)\\s*=\\s*'),
        MAX_STEPS,
      )
    : ofName(exported, MAX_STEPS);
}

/** What stands behind `known` in a list such as `export { name as known } from "path"`. */
function listed(code: string, verb: string, known: string): { name: string; from?: string } | undefined {
  const lists = code.matchAll(new RegExp(`\\b${verb}\\s*\\{([^{}]*)\\}(?:\\s*from\\s*["']([^"']*))?`, 'g'));
  for (const [, names = '', from] of lists)
    for (const [name = '', alias = name] of names.split(',').map((item) => item.trim().split(/\s+as\s+/)))
      if (alias === known) return { name, ...(from && { from }) };
  return undefined;
}

/** The object that the code starts with, without what is nested in it. */
function keysOf(code: string): string | undefined {
  const [start] = OBJECT.exec(code) ?? [];
  if (!start) return undefined;
  let keys = '{';
  let depth = 1;
  for (let at = start.length; at < code.length && depth > 0; at++) {
    const character = code.charAt(at);
    if (depth === 1) keys += character;
    if ('{(['.includes(character)) depth++;
    if ('})]'.includes(character)) depth--;
  }
  return keys;
}

/** The file that version 2 loads for a plugin's folder. It goes by `exports` and by these names, not by `main`. */
export function secondEntryOf(path: string): string {
  if (!statOf(path)?.isDirectory()) return path;
  const { name, exports } = readManifest(path) ?? {};
  const named = name ? (exports?.server ?? exports?.main) : undefined;
  if (named) return moduleAt(resolve(path, named)) ?? resolve(path, named);
  return moduleAt(join(path, 'server')) ?? moduleAt(join(path, 'index')) ?? join(path, 'index.js');
}

/** The entry files in a config folder. Only version 2 looks into folders, so one with other code is no plugin. */
export function pluginsIn(folder: string): string[] {
  const folders = globSync('plugin{,s}/*', { cwd: folder, absolute: true, dot: true, onlyDirectories: true });
  return [...programsIn(folder, 'plugin'), ...folders.sort().map(secondEntryOf).filter(secondPluginAt)];
}

/** What OpenCode gives these programs to import, with nothing installed by their owner. */
export function providedPackages(entries: readonly string[]): string[] {
  const needsSecond = entries.some((entry) => secondPluginAt(entry)?.servesBoth === false);
  return needsSecond ? BUILT_IN_PACKAGES : PROVIDED_PACKAGES;
}
