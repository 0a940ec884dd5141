// A value costs about a kilobyte while it is read, so the size of a file alone bounds nothing.

export const MAX_LINES = 1_000_000;
/** Keys, values, comments and punctuation. */
export const MAX_TOKENS = 1_500_000;
/** In one list or map, and the documents of a file. */
export const MAX_ITEMS = 100_000;
/** List items and copies of shared keys, as the cases of one file get them. */
export const MAX_VALUES = 2_000_000;
/** Shown for one file. */
export const MAX_PROBLEMS = 1000;

export function moreThan(limit: number, what: string): string {
  return `more than ${limit.toLocaleString('en-US')} ${what}`;
}
