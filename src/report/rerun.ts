import type { CaseResult, Summary } from '../results/summary.js';
import { logSafe } from './text.js';

/** The command that runs one case again. A session that was only read from an export has none. */
export function rerunCommand(summary: Summary, { file, id }: CaseResult): string | undefined {
  if (summary.versions.opencode === null) return undefined;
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
