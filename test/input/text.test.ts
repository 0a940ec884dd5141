import { expect, it } from 'vitest';
import { nearMiss } from '../../src/input/suggestion.js';
import { decodeText } from '../../src/input/text.js';

const TEXT = 'prompt: “Größe” – 5 € 🙂\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const utf32 = (text: string) =>
  Buffer.from(Uint32Array.from([...text], (char) => char.codePointAt(0)).buffer);

it.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16 LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16 BE', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16 LE with no mark', utf16(TEXT)],
  ['UTF-16 BE with no mark', utf16(TEXT).swap16()],
  ['UTF-32 LE', utf32(`\ufeff${TEXT}`)],
  ['UTF-32 BE', utf32(`\ufeff${TEXT}`).swap32()],
])('decodes %s', (_name, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});

it('reads what is not UTF-8 as Windows-1252, not as Latin-1', () => {
  expect(decodeText(Buffer.from([0x93, 0x47, 0xf6, 0x94, 0x96, 0x80]))).toBe('“Gö”–€');
});

it('tells a slip of the pen from another word', () => {
  const keys = ['prompt', 'command', 'expected', 'agent', 'files', 'mustUseTools'];
  const likely = (words: string[]) => words.map((word) => nearMiss(word, keys));
  expect(likely(['promt', 'agnet', 'expect', 'must_use_tool'])).toEqual([
    'prompt',
    'agent',
    'expected',
    'mustUseTools',
  ]);
  expect(likely(['comment', 'rules', 'owner'])).toEqual([undefined, undefined, undefined]);
});
