import { dirname, resolve } from 'node:path';
import { parse, type Word, type WordPart } from 'unbash';
import { isInside, placesOf, statOf } from '../../../input/paths.js';
import type { Folders } from '../../context.js';
import type { CodeJudgeOptions } from './options.js';

/** A declaration's `script`, with the files in it found. */
export interface LocatedScript {
  words: string[];
  cwd: string;
  /** The program's own file, then the data beside it. A program that is missing is listed too. */
  files: string[];
}

const PROGRAM_FILE = /\.([cm]?[jt]s|py|rb|sh)$/i;

function isFile(path: string): boolean {
  return statOf(path)?.isFile() ?? false;
}

function candidates(path: string, { caseDirectory, projectDirectory }: Folders): string[] {
  return placesOf(path, caseDirectory, projectDirectory);
}

/** The file that a path in a case names, or where it would first be looked for. */
export function locateFile(path: string, folders: Folders): string {
  return candidates(path, folders).find(isFile) ?? resolve(folders.caseDirectory, path);
}

function isLiteral(part: WordPart): boolean {
  if (part.type === 'DoubleQuoted') return part.parts.every((inner) => inner.type === 'Literal');
  return part.type === 'Literal' || part.type === 'SingleQuoted';
}

function isPlain(word: Word): boolean {
  return !word.text.startsWith('~') && (word.parts ?? []).every(isLiteral);
}

/** The words of a command line. Undefined when it needs a shell: a pipe, a variable, a glob. */
function plainWords(line: string): string[] | undefined {
  const { commands, errors } = parse(line);
  const command = commands[0]?.command;
  if (errors?.length || commands.length !== 1 || command?.type !== 'Command' || command.prefix.length > 0)
    return undefined;
  const words = [command.name, ...command.suffix];
  if (!words.every((word): word is Word => word?.type === 'Word' && isPlain(word))) return undefined;
  return words.map((word) => (/^[\w.]+(\\[\w.-]+)+$/.test(word.text) ? word.text : word.value));
}

export function locateScript(
  { script, cwd: givenCwd }: Pick<CodeJudgeOptions, 'script' | 'cwd'>,
  folders: Folders,
): LocatedScript {
  const cwd = givenCwd
    ? (candidates(givenCwd, folders).find((path) => statOf(path)?.isDirectory()) ??
      resolve(folders.caseDirectory, givenCwd))
    : folders.caseDirectory;
  // A bare word such as `python3` or `run` is never a file that happens to have its name.
  const find = (word: string): string | undefined =>
    /[./\\]/.test(word) ? [resolve(cwd, word), ...candidates(word, folders)].find(isFile) : undefined;
  const isOwn = (path: string): boolean =>
    PROGRAM_FILE.test(path) ||
    (!/[\\/](node_modules|\.?venv)[\\/]/.test(path) && isInside(folders.projectDirectory, path));

  const given = typeof script !== 'string' ? script : find(script) ? [script] : plainWords(script);
  if (!given) {
    const files = String(script)
      .split(/[\s'"|&;<>()]+/)
      .filter((word) => PROGRAM_FILE.test(word))
      .map((word) => resolve(cwd, word));
    return { words: ['sh', '-c', String(script)], cwd, files: files.filter(isFile) };
  }

  const words = [...given];
  const files: string[] = [];
  for (const [index, word] of given.entries()) {
    const [program] = files;
    if (program !== undefined) {
      const data = resolve(cwd, word);
      const isBeside = isInside(dirname(program), data) || isInside(folders.caseDirectory, data);
      if (isBeside && isFile(data)) files.push(data);
      continue;
    }
    const isNamed = index < 2 && PROGRAM_FILE.test(word) && !/^-|\s/.test(word);
    const path = find(word) ?? (isNamed ? resolve(cwd, word) : undefined);
    if (path === undefined) continue;
    words[index] = path;
    if (isOwn(path)) files.push(path);
  }
  return { words, cwd, files };
}
