// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code starts with ESC
const COLOUR_CODES = /\x1b\[[0-9;]{0,40}m/g;
/** Characters that steer a terminal, reorder text, or that XML cannot hold. */
const HIDDEN = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029\ufeff\ufffe\uffff]/gu;
/** Most text is plain ASCII, which this rules out far faster than the patterns above. */
const UNUSUAL = /[^\t\n -~]/;

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** The text with its colours dropped and each hidden character written out, as `\u001b`. Lines stay. */
export function visible(text: string): string {
  if (!UNUSUAL.test(text)) return text;
  return text
    .replace(COLOUR_CODES, '')
    .replace(/\r\n?/g, '\n')
    .replace(HIDDEN, (hidden) => (UNUSUAL.test(hidden) ? unicodeEscape(hidden) : hidden));
}

/** At most `limit` characters, never half of a surrogate pair. */
export function clip(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

/** Visible text on one line of at most `limit` characters. */
export function oneLine(text: string, limit = 1000): string {
  const start = clip(text.trimStart(), limit * 8);
  return clip(visible(start).replace(/\s+/g, ' ').trim(), limit);
}

/** The same for the end of a text, where an agent puts its question. */
export function lineEnd(text: string, limit: number): string {
  const line = visible(text.trimEnd().slice(-limit * 8))
    .replace(/\s+/g, ' ')
    .trim();
  return line.length > limit ? `…${line.slice(1 - limit).replace(/^[\udc00-\udfff]/, '')}` : line;
}

/** The Actions runner obeys a line that starts with `::`, even after spaces, or that holds `##[`. */
export function withoutCommands(text: string): string {
  return text.replace(/^([^\S\n]*):(?=:)/gm, '$1: ').replaceAll('##[', '## [');
}

/** Text that neither a terminal nor the Actions runner will act on. */
export function logSafe(text: string): string {
  return withoutCommands(visible(text));
}

/** JSON that parses to the same value, and is inert in a log and inside a `<script>` element. */
export function inertJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, null, indent).replace(/[<\u007f-\uffff]|#(?=#\[)/g, unicodeEscape);
}

/** For text and attribute values of HTML and XML. `[` is there so that no `##[` reaches a log. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"]|(?<=##)\[|:(?=:)/g, entity);
}

const NAMED_ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function entity(character: string): string {
  return NAMED_ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;
}
