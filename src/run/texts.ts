const MAX_TEXT = 200_000;

/** A copy of plain data with every text in it changed, keys included. */
export function mapTexts<T>(value: T, change: (text: string) => string): T {
  if (typeof value === 'string') return change(value) as T;
  if (Array.isArray(value)) return value.map((item) => mapTexts(item, change)) as T;
  if (value === null || typeof value !== 'object') return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [change(key), mapTexts(item, change)]),
  ) as T;
}

/** Cuts a text to a size that can be kept. Both ends stay: a request for approval, like an error, comes last. */
export function clipped(text: string): string {
  if (text.length <= MAX_TEXT) return text;
  const half = MAX_TEXT / 2;
  const cut = `${text.slice(0, half)}…\n[${text.length - MAX_TEXT} characters cut]\n…${text.slice(-half)}`;
  // A slice would keep the whole text in memory.
  return Buffer.from(cut).toString();
}
