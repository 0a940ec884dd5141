import { closeSync, constants, openSync, readSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, resolve } from 'node:path';
import { statOf } from '../input/paths.js';
import { isExecutable } from '../process/search-path.js';

const head = Buffer.alloc(8192);
const WORD = /(?:"[^"]*"|'[^']*'|[^\s"';&|()])+/g;
const OWN_FOLDER = /\$\(dirname (-- )?"?\$(0|\{0\}|\{BASH_SOURCE(\[0\])?\})"?\)|\$\{0%\/\*\}/g;
const CODE_FILE = /\.([cm]?js|jar|py|pyz|rb|phar|dll)$/;

/** The programs that a script hands over to: its interpreter, and those that a shell script starts in its own place. */
export function startedBy(script: string): string[] {
  const [first = '', ...lines] = startOf(script).split('\n');
  const interpreter = first.slice(2).trim().split(/\s+/).filter(isAbsolute);
  if (!/\b(ba|da|z|k)?sh\b/.test(first)) return interpreter;
  // npm's and pnpm's wrappers work out `basedir` at length.
  const known: Record<string, string> = { HOME: homedir(), basedir: dirname(script) };
  const variables = new Map(Object.entries(known));
  const expand = (word: string): string =>
    word
      .replace(/["']/g, '')
      .replace(/^~(?=\/)/, homedir)
      .replace(/\$(?:\{(\w+)\}|(\w+))/g, (all, braced, bare) => variables.get(braced ?? bare) ?? all);
  const started = lines.flatMap((written) => {
    const line = written.replace(OWN_FOLDER, () => dirname(script));
    const words = /^\s*#/.test(line) ? [] : (line.match(WORD) ?? []).map(expand);
    for (const [, name = '', value = ''] of words.map((word) => /^(\w+)=(.*)/.exec(word) ?? []))
      if (value && !Object.hasOwn(known, name)) variables.set(name, value);
    // What it only reads, or asks for a token, is not among them.
    return words.includes('exec') || words.includes('$@') ? words.filter(isAbsolute) : [];
  });
  const isProgram = (path: string): boolean =>
    isExecutable(path) || (CODE_FILE.test(path) && statOf(path)?.isFile() === true);
  return [...interpreter, ...started.map((path) => resolve(path)).filter(isProgram)];
}

/** Empty for what is no script. */
function startOf(path: string): string {
  let file: number | undefined;
  try {
    file = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const length = readSync(file, head);
    return length > 2 && head.toString('latin1', 0, 2) === '#!' ? head.toString('utf8', 0, length) : '';
  } catch {
    return '';
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
