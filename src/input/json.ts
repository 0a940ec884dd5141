/** Undefined for text that is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const [QUOTE, BACKSLASH, SLASH, STAR, LINE_END] = Buffer.from('"\\/*\n');

/** Blanks the comments and keeps the lines. A regular expression overflows the stack on a long string. */
export function withoutComments(json: string): string {
  const bytes = Buffer.from(json);
  let inString = false;
  for (let at = 0; at < bytes.length; at++) {
    const [byte, next] = [bytes[at], bytes[at + 1]];
    if (byte === QUOTE) inString = !inString;
    else if (byte === LINE_END) inString = false;
    else if (inString && byte === BACKSLASH) at++;
    else if (!inString && byte === SLASH && (next === SLASH || next === STAR)) {
      const found = bytes.indexOf(next === STAR ? '*/' : '\n', at + 2);
      const last = found < 0 ? bytes.length - 1 : found + Number(next === STAR);
      for (let each = at; each <= last; each++) if (bytes[each] !== LINE_END) bytes[each] = 0x20;
      at = last;
    }
  }
  return bytes.toString();
}
