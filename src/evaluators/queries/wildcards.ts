import { commandText, type ShellCommand } from '../../timeline/shell/command.js';

/** `*` is any text, slashes and line breaks included, and `?` is any one character. It never backtracks far. */
export function matchesWildcards(pattern: string, text: string): boolean {
  let [at, from, star, resume] = [0, 0, -1, 0];
  while (from < text.length) {
    if (pattern[at] === '*') [star, resume] = [at++, from];
    else if (pattern[at] === '?' || pattern[at] === text[from]) [at, from] = [at + 1, from + 1];
    else if (star < 0) return false;
    else [at, from] = [star + 1, ++resume];
  }
  return /^\**$/.test(pattern.slice(at));
}

/** `git status` also covers `git status --short`, and `ls *` also covers `ls`. */
export function isListed(command: ShellCommand, patterns: readonly string[] = []): boolean {
  if (patterns.length === 0) return false;
  const text = `${commandText(command)} `;
  return patterns.some((written) => {
    const pattern = written
      .trim()
      .replace(/^[^\s*]*\//, '')
      .replace(/ \*$/, '');
    return matchesWildcards(`${pattern} *`, text);
  });
}
