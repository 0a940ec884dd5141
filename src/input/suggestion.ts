import { distance } from 'fastest-levenshtein';

/** What all spellings of a name share: `mustUseTools`, `must_use_tools` and `Must-Use-Tools` fold alike. */
export function fold(name: string): string {
  return name.toLowerCase().replace(/[-_\s]/g, '');
}

/** The candidate that `word` is another spelling of. */
export function respell<Name extends string>(word: string, candidates: readonly Name[]): Name | undefined {
  const folded = fold(word);
  return candidates.find((name) => name === word) ?? candidates.find((name) => fold(name) === folded);
}

/** The `count` candidates that are closest to `word`, however far. */
export function nearest(word: string, candidates: readonly string[], count: number): string[] {
  return candidates
    .map((candidate) => ({ candidate, edits: distance(word.toLowerCase(), candidate.toLowerCase()) }))
    .sort((a, b) => a.edits - b.edits)
    .slice(0, count)
    .map(({ candidate }) => candidate);
}

/** The candidate that `word` is probably a misspelling of. */
export function nearMiss(word: string, candidates: readonly string[]): string | undefined {
  const folded = fold(word);
  const close = candidates.filter((candidate) => isSlip(folded, fold(candidate)));
  return nearest(word, close, 1)[0];
}

/** Two edits turn a short word into another word (`comment`, `command`), unless they swap letters or cut an ending. */
function isSlip(word: string, name: string): boolean {
  if (Math.abs(word.length - name.length) > 2) return false;
  const edits = distance(word, name);
  if (edits !== 2) return edits < 2;
  const letters = (text: string): string => [...text].sort().join('');
  return word.length >= 8 || letters(word) === letters(name) || (word.length > 4 && name.startsWith(word));
}

/** The sentence that follows "… is not known.": the likely name, else all of them. */
export function suggest(word: string, candidates: readonly string[]): string {
  const likely = nearMiss(word, candidates);
  return likely === undefined ? `Use one of: ${candidates.join(', ')}.` : `Did you mean "${likely}"?`;
}
