import { distance } from 'fastest-levenshtein';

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
  const [best] = nearest(word, candidates, 1);
  const allowed = word.length <= 4 ? 1 : 2;
  return best !== undefined && distance(word.toLowerCase(), best.toLowerCase()) <= allowed ? best : undefined;
}
