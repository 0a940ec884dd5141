/** At most `limit` characters of the text, its start and its end, with a note where the rest was. */
export function clip(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const tailLength = Math.floor(limit / 3);
  const head = text.slice(0, limit - tailLength).replace(/[\ud800-\udbff]$/, '');
  const tail = text.slice(text.length - tailLength).replace(/^[\udc00-\udfff]/, '');
  return `${head} [… ${text.length - head.length - tail.length} characters cut …] ${tail}`;
}

/** Enough of a program's or a model's output to recognise it in an error, on one line. */
export function sampleOf(text: string): string {
  return clip(text.replace(/\s+/g, ' ').trim(), 600);
}

/** The length to cut every text to, so that short ones stay whole and long ones share the rest equally. */
export function fairLimit(texts: readonly string[], room: number): number {
  const lengths = texts.map((text) => text.length).sort((a, b) => a - b);
  let left = room;
  for (const [index, length] of lengths.entries()) {
    const share = Math.floor(left / (lengths.length - index));
    if (length > share) return share;
    left -= length;
  }
  return Number.POSITIVE_INFINITY;
}
