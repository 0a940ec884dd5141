import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { withoutComments } from './json.js';
import { messageOf } from './problem.js';
import type { Reader } from './reader.js';
import { decodeText, encodingOf } from './text.js';
import type { Written } from './written.js';
import { parseDocuments } from './yaml.js';

export const MAX_FILE_BYTES = 10 * 2 ** 20;

/** Outside comments. Western words never have four letters in a row that are not ASCII; Cyrillic and CJK ones do. */
const NOT_WESTERN = /^[^#]*?[^\0-\x7f\xa0–—…“”„‘’]{4}/;

/** The documents of a YAML or JSON file. What is wrong with it goes to the reader's problems. */
export function readDocuments(path: string, reader: Reader): Written[] {
  let bytes: Buffer;
  try {
    bytes = readBounded(path);
  } catch (error) {
    reader.error(1, `The file cannot be read: ${messageOf(error)}.`);
    return [];
  }
  let text = decodeText(bytes).replace(/\r+\n?/g, (ends) =>
    '\n'.repeat(ends.endsWith('\n') ? 1 : ends.length),
  );
  if (!checkEncoding(bytes, text, reader)) return [];
  if (/\.jsonc?$/i.test(path)) text = withoutComments(text);
  return parseDocuments(text, (line, message) => reader.error(line, message));
}

/** False when the text cannot be what was written. A file does not say which code page it is in. */
function checkEncoding(bytes: Buffer, text: string, reader: Reader): boolean {
  const lineOf = (pattern: RegExp): number => text.split('\n').findIndex((line) => pattern.test(line)) + 1;
  if (text.includes('\0'))
    return reader.error(lineOf(/\0/), 'The file is not text: it holds zero bytes.') ?? false;
  if (isUtf8(bytes)) return true;
  const encoding = encodingOf(bytes);
  const remedy = 'Save the file as UTF-8.';
  if (encoding === 'utf-8')
    reader.warn(lineOf(/\ufffd/), `A character here is not UTF-8 and was lost. ${remedy}`);
  if (encoding !== 'windows-1252') return true;
  const foreign = lineOf(NOT_WESTERN);
  if (foreign > 0)
    reader.error(foreign, `This text is in a code page that cannot be told from its bytes. ${remedy}`);
  else reader.warn(lineOf(/[^\0-\x7f]/), `This text is not UTF-8, so it was read as Windows-1252. ${remedy}`);
  return foreign === 0;
}

function readBounded(path: string): Buffer {
  const stats = statSync(path);
  if (!stats.isFile()) throw new Error('it is not a regular file');
  if (stats.size > MAX_FILE_BYTES) throw new Error(`it is over the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB`);
  return readFileSync(path);
}
