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
