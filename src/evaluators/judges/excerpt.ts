/** At most `limit` characters of the text, its start and its end, with a note where the rest was. */
export function clip(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const tailLength = Math.floor(limit / 3);
  return withoutMiddle(text, limit - tailLength, text.length - tailLength);
}

/** The text with a note in place of what lies between the two positions. No character is split. */
export function withoutMiddle(text: string, from: number, to: number): string {
  const head = text.slice(0, from).replace(/[\ud800-\udbff]$/, '');
  const tail = text.slice(to).replace(/^[\udc00-\udfff]/, '');
  return `${head} [… ${text.length - head.length - tail.length} characters cut …] ${tail}`;
}

/** Enough of a program's or a model's output to recognise it in an error, on one line. */
export function sampleOf(text: string): string {
  return clip(text.replace(/\s+/g, ' ').trim(), 600);
}
