import type { CaseResult, Results } from '../results/summary.js';
import { readLeniently } from './details.js';
import { logSafe } from './text.js';

/** The command that runs one case again. A session that was only read from an export has none. */
export function rerunCommand(results: Results, result: CaseResult): string | undefined {
  const { summary } = results;
  const { file, id } = result;
  const noAgentRan = summary.sandbox === undefined;
  if (noAgentRan && readLeniently(results, result).details?.trials[0]?.source === 'export') return undefined;
  const path = file.startsWith('-') ? `./${file}` : file;
  return ['npx', 'opencode-eval', 'run', path, '--id', id, ...summary.rerunFlags].map(shellWord).join(' ');
}

function shellWord(word: string): string {
  if (/^[\w./:,+-][\w./:,+=@-]*$/.test(word)) return word;
  if (logSafe(word) === word && !/[\t\n]/.test(word)) return `'${word.replaceAll("'", "'\\''")}'`;
  // A report would rewrite these characters, so they are given as bytes.
  const bytes = [...Buffer.from(word)].map((byte) => {
    const character = String.fromCharCode(byte);
    return /[\w ./-]/.test(character) ? character : `\\${byte.toString(8).padStart(3, '0')}`;
  });
  return `$'${bytes.join('')}'`;
}
