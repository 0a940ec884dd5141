import { readFileSync } from 'node:fs';
import { statOf } from '../../input/paths.js';
import { COMMENT_LINES } from './programs.js';

const REACHES_OPENCODE = /client|serverUrl/i;
const STARTS_TURNS = /prompt|\.(?:command|shell|summarize)\s*\(|serverUrl|\bclient\s*\[/i;
const IMPORTS = /\b(?:from|import|require)\s*\(?\s*['"`]([^'"`]+)|\b(?:import|require)\s*\(/g;
const HARMLESS_IMPORT =
  /^(?:node:.*|bun|zod|@opencode-ai\/.*|fs(?:\/promises)?|path|os|url|util|crypto|child_process)$/;

/** Whether a plugin may prompt the agent by itself. Each is a file or a package's name. In doubt it may. */
export function pluginsMayPrompt(plugins: readonly string[]): boolean {
  return plugins.some((plugin) => {
    if (!statOf(plugin)?.isFile()) return true;
    const source = readFileSync(plugin, 'utf8').replace(COMMENT_LINES, '');
    return (
      (REACHES_OPENCODE.test(source) && STARTS_TURNS.test(source)) ||
      [...source.matchAll(IMPORTS)].some(([, name = '']) => !HARMLESS_IMPORT.test(name))
    );
  });
}
