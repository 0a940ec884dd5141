import type { Prompt } from '../../context.js';
import { withoutMiddle } from '../excerpt.js';

type Kind = 'vowel' | 'consonant' | 'capital' | 'digit' | 'space' | 'sign';

const PATTERNS: [Kind, RegExp][] = [
  ['vowel', /[aeiouy]/],
  ['consonant', /[a-z]/],
  ['capital', /[A-Z]/],
  ['digit', /\d/],
  ['space', / /],
];
const KINDS = Array.from(
  { length: 128 },
  (_, code) => PATTERNS.find(([, pattern]) => pattern.test(String.fromCharCode(code)))?.[0] ?? 'sign',
);

/** The note that stands for a cut. */
const NOTE_TOKENS = 26;

/** In tenths of a token. Words are cheap, and what no vocabulary holds, such as base64, is dear. */
function costAt(text: string, at: number): number {
  const code = text.charCodeAt(at);
  if (code >= 0x80) return code < 0x800 ? 11 : 15;
  const kind = KINDS[code];
  if (kind === 'space') return 3;
  // Some models have a token for each digit.
  if (kind === 'digit') return 10;
  if (kind === 'sign') return 8;
  const previous = at > 0 ? text.charCodeAt(at - 1) : 32;
  if (previous === code) return 3;
  const before = previous < 0x80 ? KINDS[previous] : undefined;
  if (kind === 'capital') return before === 'capital' ? 7 : 10;
  if (before === 'digit') return 10;
  if (before === 'sign' || before === 'capital') return 5;
  const isCluster =
    kind === 'consonant' && before === kind && at > 1 && KINDS[text.charCodeAt(at - 2)] === kind;
  return isCluster ? 10 : 3;
}

/** An estimate that errs high, since each model counts in its own way and few say how. */
export function tokensOf(text: string): number {
  let tenths = 0;
  for (let at = 0; at < text.length; at++) tenths += costAt(text, at);
  return Math.ceil(tenths / 10);
}

export function sizeOf({ system, prompt }: Prompt): number {
  return tokensOf(system) + tokensOf(prompt);
}

/** The start and the end of a text that has more than `tokens`, and a note where the rest was, in that many. */
export function cutTo(text: string, tokens: number): string {
  let left = (tokens - NOTE_TOKENS) * 10;
  const forTail = left / 3;
  let head = 0;
  let tail = text.length;
  while (head < tail && left - costAt(text, head) >= forTail) left -= costAt(text, head++);
  while (tail > head && left >= costAt(text, tail - 1)) left -= costAt(text, --tail);
  return withoutMiddle(text, head, tail);
}
