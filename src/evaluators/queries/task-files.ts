import { posix } from 'node:path';
import * as z from 'zod';
import { parseJson } from '../../input/json.js';
import { shellPath } from '../../timeline/paths.js';
import { operandsOf, type ShellCommand, wordSet } from '../../timeline/shell/command.js';

/** The text of a file, by its path from the folder where commands start. */
export type ReadFile = (path: string) => string | undefined;

/** A script of `package.json`, or a target of a Makefile or a justfile. */
export interface NamedTask {
  file: string;
  name: string;
  /** Its shell source in one version of that file, with that of the tasks which always run with it. */
  sourcesIn(text: string): string[];
  /** What the command hands on to it. */
  args: string[];
}

const PACKAGE_RUNNERS = wordSet('npm pnpm yarn bun');
const FOLDER_OPTIONS = ['--prefix', '-C', '--cwd', '--dir', '--directory'];
const FILE_OPTIONS = ['-f', '--file', '--justfile'];
const VALUED = [...FOLDER_OPTIONS, ...FILE_OPTIONS, '--filter', '-F', '--workspace', '-w'];
const RECIPE_FILES = new Map([
  ['make', ['GNUmakefile', 'makefile', 'Makefile']],
  ['just', ['justfile', 'Justfile', '.justfile']],
]);
const RULE = /^([^\s:=#][^:=#]*):(?!:?=):?([^;#\n]*)(?:;(.*))?/;

/** The folder that the command works in, which an option may name. */
export function folderOf({ args, directory }: ShellCommand): string {
  return shellPath(optionValue(args, FOLDER_OPTIONS) ?? '.', directory).replace(/(?<=.)\/$/, '');
}

/** The tasks that the command starts, as far as their file has them. */
export function tasksOf(command: ShellCommand, read: ReadFile): NamedTask[] {
  const isThere = ({ file, sourcesIn }: NamedTask): boolean => sourcesIn(read(file) ?? '').length > 0;
  return [...packageScripts(command), ...recipes(command, read)].filter(isThere);
}

function optionValue(args: readonly string[], options: string[]): string | undefined {
  const words = args.flatMap((arg) => /^(-[^=]+)=(.*)$/.exec(arg)?.slice(1) ?? arg);
  return words.find((_, at) => options.includes(words[at - 1] ?? ''));
}

function packageScripts(command: ShellCommand): NamedTask[] {
  const { name: runner, args } = command;
  if (!PACKAGE_RUNNERS.has(runner) && !(runner === 'node' && args.includes('--run'))) return [];
  const words = operandsOf(args, VALUED);
  // That is Bun's own runner, whatever the scripts say.
  if (runner === 'bun' && words[0] === 'test') return [];
  const [given, ...rest] = /^run(?:-script)?$/.test(words[0] ?? '') ? words.slice(1) : words;
  if (given === undefined) return [];
  const name = given === 't' ? 'test' : given;
  const sourcesIn = (text: string): string[] => {
    const { scripts } = manifest.parse(parseJson(text.trimStart()));
    return Object.hasOwn(scripts, name)
      ? [`pre${name}`, `post${name}`, name].flatMap((each) => scripts[each] ?? [])
      : [];
  };
  return [{ file: posix.join(folderOf(command), 'package.json'), name, sourcesIn, args: rest }];
}

const manifest = z.object({ scripts: z.record(z.string(), z.string().catch('')) }).catch({ scripts: {} });

function recipes(command: ShellCommand, read: ReadFile): NamedTask[] {
  const usual = RECIPE_FILES.get(command.name);
  const file = (usual ? [optionValue(command.args, FILE_OPTIONS) ?? usual].flat() : [])
    .map((name) => posix.join(folderOf(command), name))
    .find((path) => read(path) !== undefined);
  if (file === undefined) return [];
  const rules = rulesIn(read(file) ?? '');
  const named = operandsOf(command.args, VALUED).filter((word) => !/=|^\d+$/.test(word));
  const first = [...rules.keys()].filter((name) => !name.startsWith('.')).slice(0, 1);
  const names = new Set(named.length > 0 ? named : first);
  for (const name of names) for (const needed of rules.get(name)?.needs ?? []) names.add(needed);
  return [...names].map((name) => ({
    file,
    name,
    sourcesIn(text) {
      const { needs = [], lines = [] } = rulesIn(text).get(name) ?? {};
      // What it needs is part of what it does, and `:` makes a command of that which does nothing.
      return [...needs.map((needed) => `: ${needed}`), ...lines];
    },
    args: [],
  }));
}

function rulesIn(written: string): Map<string, { needs: string[]; lines: string[] }> {
  const text = written.replace(/\\\r?\n\s*/g, ' ');
  const assigned = [...text.matchAll(/^(\w+)[ \t]*[:?]*=[ \t]*(.*)/gm)];
  const variables = new Map([['MAKE', 'make'], ...assigned.map(([, name, value]) => [name, value] as const)]);
  const expanded = (line: string): string =>
    line.replace(/\$\$|\$[({](\w+)[)}]/g, (whole, name) => (name ? (variables.get(name) ?? whole) : '$'));
  const wordsOf = (line: string): string[] => expanded(line).match(/\S+/g) ?? [];
  const rules = new Map<string, { needs: string[]; lines: string[] }>();
  let lines: string[] = [];
  for (const line of text.split(/\r?\n/)) {
    const [, targets, needs = '', inline] = RULE.exec(line) ?? [];
    if (targets !== undefined) {
      lines = inline ? [expanded(inline)] : [];
      for (const target of wordsOf(targets)) rules.set(target, { needs: wordsOf(needs), lines });
    } else if (/^\s+\S/.test(line)) lines.push(expanded(line.replace(/^\s+@?/, '')));
  }
  return rules;
}
