import { join, relative } from 'node:path';
import { statOf } from '../../input/paths.js';
import { InputError } from '../../input/problem.js';
import { type Layout, levelsOf } from './layout.js';

export const CONFIG_FILES = [
  'opencode.json',
  'opencode.jsonc',
  '.opencode/opencode.json',
  '.opencode/opencode.jsonc',
];

export const GLOBAL_CONFIG_FILES = ['config.json', 'opencode.json', 'opencode.jsonc'];

export interface ConfigFile {
  path: string;
  /** Where it would have to lie for OpenCode to load it in its turn. A workspace has it there. */
  place: string;
  /** It is the `config-dir`'s. */
  isGlobal: boolean;
}

/** In the order in which OpenCode loads them. The global ones take the first places, so the project's beat them. */
export function configFilesOf(layout: Layout): ConfigFile[] {
  const { configDir, project } = layout;
  const levels = levelsOf(layout);
  const named = (folders: string[], names: string[]): string[] =>
    folders.flatMap((folder) => names.map((name) => join(folder, name)));
  const places = [
    ...named(levels, CONFIG_FILES.slice(0, 2)),
    ...named(levels.toReversed(), CONFIG_FILES.slice(2)),
  ];
  const isFile = (path: string): boolean => statOf(path)?.isFile() === true;
  const global = named(configDir ? [configDir] : [], GLOBAL_CONFIG_FILES).filter(
    // Other programs have a `config.json` too.
    (path) => isFile(path) && !(path.endsWith('/config.json') && levels.includes(configDir ?? '')),
  );
  let next = 0;
  return [...global.filter((path) => !places.includes(path)), ...places.filter(isFile)].map((path) => {
    next = Math.max(next, places.indexOf(path));
    const place = places[next++];
    if (place === undefined)
      throw new InputError(
        `config-dir: with those of ${relative(project, configDir ?? '')}, there are more config files than OpenCode reads in a project. Join two of them.`,
      );
    return { path, place, isGlobal: global.includes(path) };
  });
}
