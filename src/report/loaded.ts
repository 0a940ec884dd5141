import type { Loaded } from '../results/summary.js';
import { formatCount, plural } from './format.js';

const NOUNS: Record<keyof Loaded, string> = {
  agents: 'agent',
  skills: 'skill',
  commands: 'command',
  plugins: 'plugin',
  mcpServers: 'MCP server',
};

const LOADED_KINDS = Object.keys(NOUNS) as (keyof Loaded)[];

/** Such as `2 agents, 1 skill`. */
export function loadedCounts(loaded: Loaded): string {
  const counts = LOADED_KINDS.flatMap((kind) =>
    loaded[kind].length > 0 ? plural(loaded[kind].length, NOUNS[kind]) : [],
  );
  return counts.join(', ') || "nothing of the project's own";
}

/** For each kind, its title and at most `most` names. */
export function loadedRows(
  loaded: Loaded,
  most = Infinity,
): { title: string; names: string[]; more: string }[] {
  return LOADED_KINDS.map((kind) => ({
    title: `${NOUNS[kind].replace(/^./, (letter) => letter.toUpperCase())}s`,
    names: loaded[kind].slice(0, most),
    more: loaded[kind].length > most ? ` and ${formatCount(loaded[kind].length - most)} more` : '',
  }));
}
