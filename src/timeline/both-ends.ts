/** A text of over `limit` characters without its middle. */
export function bothEnds(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit / 2)}\n${text.slice(-limit / 2)}` : text;
}
