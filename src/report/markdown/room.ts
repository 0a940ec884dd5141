import { plural } from '../format.js';
import { folded } from './inline.js';

export const OPEN_LINES = 10;

/** In bytes, which are never fewer than characters, so one measure serves both of GitHub's limits. */
export function sizeOf(text: string): number {
  return Buffer.byteLength(text);
}

/** Renders items in order for as long as they fit, each with a blank line after it. */
export function takeFitting<T>(items: readonly T[], room: number, render: (item: T) => string): string[] {
  const taken: string[] = [];
  let left = room;
  for (const item of items) {
    const text = render(item);
    left -= sizeOf(text) + 2;
    if (left < 0) break;
    taken.push(text);
  }
  return taken;
}

export function paragraphs(blocks: readonly (string | undefined | false)[]): string {
  return blocks.filter(Boolean).join('\n\n');
}

/** A part of the report, and what of it did not fit. */
export interface Section {
  text: string;
  leftOut?: string | undefined;
}

export function missing(total: number, shown: number, noun: string, prefix = ''): string | undefined {
  return total > shown ? `${prefix}${plural(total - shown, noun)}` : undefined;
}

/** A list, or a table under `head`, whose later lines fold away. A fold for a few lines saves nothing. */
export function foldedLines(lines: readonly string[], noun: string, head?: string): string {
  const open = lines.length > OPEN_LINES * 1.5 ? OPEN_LINES : lines.length;
  const block = (part: readonly string[]): string => [...(head ? [head] : []), ...part].join('\n');
  const rest = lines.slice(open);
  return paragraphs([
    open > 0 && block(lines.slice(0, open)),
    rest.length > 0 && folded(plural(rest.length, noun), block(rest)),
  ]);
}
