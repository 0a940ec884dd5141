import { ownCommand } from '../distribution.js';
import { shellWord } from '../input/shell-word.js';
import type { CaseResult, Results } from '../results/summary.js';
import { kebabCase } from '../settings/names.js';
import { namesFor } from '../settings/roles.js';
import { readLeniently } from './details.js';

const REPEATED_FLAGS = [
  'config',
  ...namesFor('project', 'play', 'judge', 'score', 'selection', 'trials', 'limit'),
].map((name) => `--${kebabCase(name)}`);

/** The command that runs one case again. A session that was only read from an export has none. */
export function rerunCommand(results: Results, result: CaseResult): string | undefined {
  const { summary } = results;
  const { file, id } = result;
  const noAgentRan = summary.sandbox === undefined;
  if (noAgentRan && readLeniently(results, result).details?.trials[0]?.source === 'export') return undefined;
  const path = file.startsWith('-') ? `./${file}` : file;
  const words = ['run', path, '--id', id, ...repeatable(summary.rerunFlags)];
  return [ownCommand(), ...words.map(shellWord)].join(' ');
}

/** Saved results can come from anyone, and a flag that no run saves, such as `--opencode-path`, names a program. */
function repeatable(saved: readonly string[]): string[] {
  return saved.flatMap((flag, position) => {
    const value = saved[position + 1];
    if (position % 2 === 1 || value === undefined || !REPEATED_FLAGS.includes(flag)) return [];
    return value.startsWith('-') ? [`${flag}=${value}`] : [flag, value];
  });
}
