import { shellPath } from '../paths.js';
import { posixTwin } from './cmdlets.js';
import { isNoFile, operandsOf, type ShellCommand } from './command.js';
import { findActions, innerSource, innerWindowsSource, unwrap } from './wrappers.js';

/** Levels of a syntax tree, far beyond any real command line and well within the call stack. */
export const MAX_DEPTH = 200;
/** Shells inside shells, as in `bash -c "eval …"`. Deeper source is an unknown program. */
const MAX_NESTING = 16;
/** With these, source that expands itself, as with `a='eval "$a; $a"'` or nested loops, stays small. */
const MAX_INNER_SOURCE = 1_000_000;
const MAX_VARIABLE = 500;
const MAX_ROUNDS = 50;

export type Setting = Pick<ShellCommand, 'conditional' | 'masked' | 'fed'> & {
  nesting: number;
  /** The source is for PowerShell or cmd. */
  windows: boolean;
};
export type Redirects = Pick<ShellCommand, 'outputs' | 'inputs' | 'document' | 'appends'>;

export function redirect(command: ShellCommand, { outputs, inputs, ...rest }: Redirects): void {
  command.outputs.push(...outputs.filter((path) => !isNoFile(path)));
  command.inputs.push(...inputs.filter((path) => !isNoFile(path)));
  Object.assign(command, rest);
}

/** The programs of one command line, with the folder and the variables that they share in any shell. */
export class CommandLine {
  readonly commands: ShellCommand[] = [];
  private readonly variables = new Map<string, string>();
  private readonly pushed: string[] = [];
  private innerLength = 0;
  private rounds = 0;

  constructor(
    private directory: string,
    readonly read: (source: string, setting: Setting) => void,
  ) {}

  run(words: readonly string[], redirects: Redirects, setting: Setting, source?: ShellCommand): void {
    const { fed, ...called } = unwrap(words);
    const { nesting, windows, ...flags } = setting;
    const twin = posixTwin(called, windows, source);
    const command: ShellCommand = {
      ...flags,
      ...called,
      ...twin,
      outputs: [],
      inputs: [],
      directory: this.directory,
    };
    command.fed ||= fed || flags.fed;
    redirect(command, redirects);
    const { name, args } = command;
    const piped =
      source?.name === 'echo' || source?.name === 'printf' ? operandsOf(source.args).join(' ') : undefined;
    const forWindows = innerWindowsSource(name, args);
    const inner = forWindows ?? innerSource(name, args, command.document ?? piped ?? source?.document);
    const nested = { ...setting, fed: command.fed, nesting: nesting + 1, windows: forWindows !== undefined };
    this.innerLength += inner === undefined ? 0 : inner.length + 100;
    if (inner !== undefined && nesting < MAX_NESTING && this.innerLength < MAX_INNER_SOURCE) {
      const commands = this.collect(() => this.apart(() => this.read(inner, nested)));
      for (const each of commands) if (!each.consumer) each.outputs.push(...command.outputs);
      return;
    }
    this.commands.push(command);
    if (name === 'pushd') this.pushed.push(this.directory);
    if (name === 'popd') this.directory = this.pushed.pop() ?? this.directory;
    if (name === 'cd' || name === 'pushd')
      this.directory = shellPath(operandsOf(args)[0] ?? '~', this.directory);
    if (name !== 'find' || nesting >= MAX_NESTING) return;
    for (const action of findActions(args)) {
      const own = { ...nested, fed: true, masked: true };
      for (const each of this.collect(() => this.run(action, { outputs: [], inputs: [] }, own)))
        each.source ??= command;
    }
  }

  /** Reads the stages of a pipeline, and ties each to the next. */
  pipe<Stage>(
    stages: readonly Stage[],
    setting: Setting,
    read: (stage: Stage, setting: Setting, source: ShellCommand | undefined) => void,
  ): void {
    let before: ShellCommand[] = [];
    stages.forEach((stage, position) => {
      const masked = setting.masked || position < stages.length - 1;
      const source = before.at(-1);
      const commands = this.collect(() => read(stage, { ...setting, masked }, source)).filter(
        (command) => !command.consumer,
      );
      for (const command of commands) command.source ??= source;
      for (const command of before) command.consumer ??= commands[0];
      before = commands;
    });
  }

  /** Reads a loop's body for each of its items, or once where only running it would tell them. */
  loop(variable: string, items: readonly string[], body: () => void): void {
    this.rounds += items.length;
    const known = items.length > 0 && this.rounds <= MAX_ROUNDS && !items.some((item) => /[$`]/.test(item));
    this.variables.delete(variable);
    if (!known) body();
    for (const item of known ? items : []) {
      this.assign(variable, item);
      body();
    }
  }

  assign(variable: string, value: string): void {
    this.variables.set(variable, value.slice(0, MAX_VARIABLE));
  }

  expand(value: string): string {
    if (this.variables.size === 0) return value;
    return value.replace(
      /\$\{(\w+)\}|\$(\w+)/g,
      (written, braced, bare) => this.variables.get(braced ?? bare) ?? written,
    );
  }

  /** A `cd` in a subshell ends with it. */
  apart(read: () => void): void {
    const { directory } = this;
    read();
    this.directory = directory;
  }

  collect(read: () => void): ShellCommand[] {
    const start = this.commands.length;
    read();
    return this.commands.slice(start);
  }
}
