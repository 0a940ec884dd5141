import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'windows-1252';

/** By the byte-order mark, else by the zero bytes of a first ASCII character. What is not UTF-8 is a guess. */
export function encodingOf(bytes: Uint8Array): Encoding {
  const [first, second, third, fourth] = bytes;
  if (first === 0 && second === 0 && (third === 0 || third === 0xfe) && fourth) return 'utf-32be';
  if (first && (second === 0 || second === 0xfe) && third === 0 && fourth === 0) return 'utf-32le';
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  if (isUtf8(bytes) || (first === 0xef && second === 0xbb && third === 0xbf)) return 'utf-8';
  // A few bytes that were pasted in from elsewhere do not change what the rest is.
  const asUtf8 = new TextDecoder().decode(bytes);
  const count = (characters: RegExp): number => asUtf8.match(characters)?.length ?? 0;
  return count(/[^\0-\x7f\ufffd]/g) >= count(/\ufffd/g) ? 'utf-8' : 'windows-1252';
}

/** The text of a file as people save it, without a byte-order mark. Line ends are kept. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-8') return new TextDecoder().decode(bytes);
  if (encoding === 'utf-32le' || encoding === 'utf-32be') return decodeUtf32(bytes, encoding === 'utf-32le');
  // Without `stream`, some versions of Node read Windows-1252 as Latin-1 and lose quotes, dashes and the euro.
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

export function readText(path: string): string {
  return decodeText(readFileSync(path));
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = '';
  for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
    const code = view.getUint32(offset, littleEndian);
    if (offset > 0 || code !== 0xfeff) text += String.fromCodePoint(code <= 0x10ffff ? code : 0xfffd);
  }
  return text;
}
