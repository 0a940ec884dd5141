import { formatCount } from '../format.js';
import { visible } from '../text.js';

/** How much of a case the page holds. */
export interface Detail {
  trials: number;
  events: number;
  files: number;
  /** Of one input, output, message or diff. */
  characters: number;
}

/** From the fullest to the leanest. */
export const DETAILS: readonly Detail[] = [
  { trials: 50, events: 2000, files: 300, characters: 20_000 },
  { trials: 10, events: 400, files: 50, characters: 2000 },
  { trials: 3, events: 60, files: 10, characters: 160 },
];

/** Visible text. A long one keeps its start and its end, where a command reports its failure. */
export function excerpt(text: string, limit: number): string {
  if (text.length <= limit) return visible(text);
  const start = text.slice(0, limit / 2).replace(/[\ud800-\udbff]$/, '');
  const end = text.slice(-limit / 2).replace(/^[\udc00-\udfff]/, '');
  const missing = formatCount(text.length - start.length - end.length);
  return visible(`${start}\n… ${missing} characters left out …\n${end}`);
}
