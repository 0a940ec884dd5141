import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { statOf } from '../../input/paths.js';
import type { ConfigShape } from './config-shape.js';
import { secondEntryOf, secondPluginAt } from './plugin-versions.js';
import { COMMENT_LINES, entryOf } from './programs.js';

const REACHES_OPENCODE = /client|serverUrl/i;
const STARTS_TURNS = /prompt|\.(?:command|shell|summarize)\s*\(|serverUrl|\bclient\s*\[/i;
/** Version 2 gives a plugin no client, but a `session` that has hooks and these verbs. */
const REACHES_SESSION = /\bsession\b(?!\s*\.hook\b)/;
const SESSION_VERBS = /prompt|synthetic|\b(?:command|compact)\b|\bsession\s*\[/i;
const IMPORTS = /\b(?:from|import|require)\s*\(?\s*['"`]([^'"`]+)|\b(?:import|require)\s*\(/g;
const HARMLESS_IMPORT =
  /^(?:node:.*|bun|zod|effect|@opencode-ai\/.*|@opencode\/plugin(?:\/.*)?|fs(?:\/promises)?|path|os|url|util|crypto|child_process)$/;

/** A package has only a name. */
type ListedPlugin = ConfigShape['plugins'][number] & { path?: string; entry?: string };

/** Those that a config file in `folder` names, with absolute paths. */
export function listedPlugins({ plugins }: ConfigShape, folder: string): ListedPlugin[] {
  return plugins.map((plugin) => {
    if (!/^(\.|\/|file:)/.test(plugin.name)) return plugin;
    const path = resolve(folder, plugin.name.replace(/^file:\/\//, ''));
    return { ...plugin, path, entry: plugin.key === 'plugin' ? entryOf(path) : secondEntryOf(path) };
  });
}

/** Whether a plugin may prompt the agent by itself. Each is a file or a package's name. In doubt it may. */
export function pluginsMayPrompt(plugins: readonly string[]): boolean {
  return plugins.some((plugin) => {
    if (!statOf(plugin)?.isFile()) return true;
    const source = readFileSync(plugin, 'utf8').replace(COMMENT_LINES, '');
    return (
      (REACHES_OPENCODE.test(source) && STARTS_TURNS.test(source)) ||
      (REACHES_SESSION.test(source) && SESSION_VERBS.test(source) && secondPluginAt(plugin) !== undefined) ||
      [...source.matchAll(IMPORTS)].some(([, name = '']) => !HARMLESS_IMPORT.test(name))
    );
  });
}
