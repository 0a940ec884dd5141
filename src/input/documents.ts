import { readFileSync, statSync } from 'node:fs';
import { messageOf } from './problem.js';
import type { Reader } from './reader.js';
import { decodeText, encodingOf } from './text.js';
import type { Written } from './written.js';
import { parseDocuments } from './yaml.js';

export const MAX_FILE_BYTES = 10 * 2 ** 20;

const STRING_OR_COMMENT = /("(?:[^"\\\n]|\\.)*"?)|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g;

/** The documents of a YAML or JSON file. What is wrong with it goes to the reader's problems. */
export function readDocuments(path: string, reader: Reader): Written[] {
  let bytes: Buffer;
  try {
    bytes = readBounded(path);
  } catch (error) {
    reader.error(1, `The file cannot be read: ${messageOf(error)}.`);
    return [];
  }
  let text = decodeText(bytes).replace(/\r+\n|\r/g, '\n');
  if (text.includes('\0')) {
    reader.error(1, 'The file is not text: it holds zero bytes.');
    return [];
  }
  if (encodingOf(bytes) === 'windows-1252') {
    const line = text.slice(0, text.search(/[^\0-\x7f]/)).split('\n').length;
    reader.warn(line, 'The file is not UTF-8, so it was read as Windows-1252. Save it as UTF-8.');
  }
  if (/\.jsonc?$/i.test(path)) {
    text = text.replace(STRING_OR_COMMENT, (comment, string) => string ?? comment.replace(/./g, ' '));
  }
  return parseDocuments(text, (line, message) => reader.error(line, message));
}

function readBounded(path: string): Buffer {
  const stats = statSync(path);
  if (!stats.isFile()) throw new Error('it is not a regular file');
  if (stats.size > MAX_FILE_BYTES) throw new Error(`it is over the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB`);
  return readFileSync(path);
}
