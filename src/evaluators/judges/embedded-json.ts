import { parseJson } from '../../input/json.js';

/** Each broken object may cost a pass over the text. */
const MAX_BROKEN = 100;

/** The position after the bracket that closes the one at `start`. */
function endOfObject(text: string, start: number): number | undefined {
  let depth = 0;
  let inString = false;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (inString) {
      if (character === '\\') at++;
      else if (character === '"') inString = false;
      else if (character === '\n') return undefined;
    } else if (character === '"') inString = true;
    else if (character === '{' || character === '[') depth++;
    else if ((character === '}' || character === ']') && --depth === 0) return at + 1;
  }
  return undefined;
}

/**
 * The JSON objects among log lines, prose or code fences, with `undefined` for each broken one.
 * After a broken object or a lost start it reads on from a brace that starts a line, because an object
 * inside a broken one or a list, such as one passed check, must never be taken for the whole.
 */
export function jsonObjectsIn(text: string, startIsLost = false): (Record<string, unknown> | undefined)[] {
  const nextLineStart = (from: number): number => text.indexOf('\n{', from) + 1 || text.length;
  const objects: (Record<string, unknown> | undefined)[] = [];
  const opening = /(\[\s*)?\{\s*"/g;
  opening.lastIndex = startIsLost ? nextLineStart(0) : 0;
  let broken = 0;
  for (let match = opening.exec(text); match && broken < MAX_BROKEN; match = opening.exec(text)) {
    const end = endOfObject(text, match.index);
    const object = end === undefined ? undefined : parseJson(text.slice(match.index, end));
    if (!Array.isArray(object)) objects.push(object as Record<string, unknown> | undefined);
    if (!object) broken++;
    opening.lastIndex = object && end ? end : nextLineStart(end ?? match.index);
  }
  return objects;
}
