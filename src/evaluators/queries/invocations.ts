import { posix } from 'node:path';
import { shellPath } from '../../timeline/paths.js';
import { operandsOf, type ShellCommand } from '../../timeline/shell/command.js';
import { commandsOf } from '../../timeline/shell/parse.js';
import { type NamedTask, type ReadFile, tasksOf } from './task-files.js';

/** A program that a command line runs, and what that runs in its turn. */
export interface Invocation {
  command: ShellCommand;
  /** The file that it executes or sources. */
  script: string | undefined;
  /** What that file runs, when it is a shell script. */
  inner: Invocation[];
  tasks: { task: NamedTask; inner: Invocation[] }[];
}

const SHELL = /^(?:sh|bash|zsh|dash|ksh|source|\.)$/;
const INTERPRETER = /^(?:node|tsx|ts-node|bun|deno|python[\d.]*|pypy3?|ruby|perl|php[\d.]*|lua|pwsh)$/;
const INTERPRETER_VALUES = ['-r', '--require', '--import', '--loader', '-W', '-X', '-I', '-o'];
const RUNS_NO_FILE = /^(?:-[cemp]|--(?:eval|print|test|check|run))$/;
const OWN_FOLDER = /\$\(dirname (?:-- )?"?\$\{?(?:0|BASH_SOURCE(?:\[0\])?)\}?"?\)|\$\{0%\/\*\}/g;
const MAX_SOURCES = 200;

/** Follows a command line through package scripts, make targets and shell scripts. */
export function invocationsOf(line: string, read: ReadFile): Invocation[] {
  const seen = new Set<string>();
  const follow = (source: string, directory: string): Invocation[] => {
    if (seen.size === MAX_SOURCES || seen.size === seen.add(`${directory}\0${source}`).size) return [];
    return commandsOf(source, directory).map((command) => {
      const script = scriptOf(command, source);
      const text = script === undefined ? '' : (read(script) ?? '');
      const isShell = SHELL.test(command.name) || /\.(?:ba)?sh$/.test(script ?? '') || /^#!.*sh\b/.test(text);
      const own = posix.relative(command.directory, posix.dirname(script ?? '.')) || '.';
      return {
        command,
        script,
        inner:
          isShell && text
            ? follow(
                text.replace(OWN_FOLDER, () => own),
                command.directory,
              )
            : [],
        tasks: tasksOf(command, read).map((task) => {
          const sources = [task.sourcesIn(read(task.file) ?? '').join('\n'), ...task.args].join(' ');
          return { task, inner: follow(sources, posix.dirname(task.file)) };
        }),
      };
    });
  };
  return follow(line, '.');
}

export function flattened(invocations: readonly Invocation[]): Invocation[] {
  return invocations.flatMap((each) => [
    each,
    ...flattened([...each.inner, ...each.tasks.flatMap(({ inner }) => inner)]),
  ]);
}

function scriptOf({ name, args, inputs, directory }: ShellCommand, source: string): string | undefined {
  const isShell = SHELL.test(name);
  let path: string | undefined;
  if (isShell || INTERPRETER.test(name)) {
    const [first = inputs[0], second] = operandsOf(args, INTERPRETER_VALUES);
    const options = args.slice(0, Math.max(0, args.indexOf(first ?? '')));
    const isOwnTask = /^(?:bun|deno)$/.test(name) && first === 'test';
    if (!isOwnTask && !options.some((option) => (isShell ? option === '-n' : RUNS_NO_FILE.test(option))))
      path = first === 'run' ? second : first;
  } else {
    // A command's name has lost its folder, which its source still has.
    const words = source.replace(/["']/g, '').split(/[\s;&|()`]+/);
    path = words.find((word) => word.endsWith(`/${name}`) && !args.includes(word));
  }
  return path && shellPath(path, directory);
}
