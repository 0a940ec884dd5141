import { posix } from 'node:path';
import { type Command, forEachChild, parse, type Redirection, type Statement, type SyntaxNode } from 'unbash';
import { operandsOf, type ShellCommand } from './command.js';
import { findActions, innerSource, unwrap } from './wrappers.js';

/** Shells inside shells, as in `bash -c "eval …"`. Deeper source is an unknown program. */
const MAX_NESTING = 16;
/** Levels of the syntax tree, far beyond any real command line and well within the call stack. */
const MAX_DEPTH = 200;
/** With these two, source that expands itself, as with `a='eval "$a; $a"'`, stays small. */
const MAX_INNER_SOURCE = 1_000_000;
const MAX_VARIABLE = 500;

type Setting = Pick<ShellCommand, 'conditional' | 'masked' | 'fed'> & { nesting: number };

/** Every program that the command line runs, in order. Quoted text and comments are not commands. */
export function commandsOf(source: string, directory = '.'): ShellCommand[] {
  const reader = new Reader(directory);
  reader.visit(parse(source), { conditional: false, masked: false, fed: false, nesting: 0 });
  return reader.commands;
}

class Reader {
  readonly commands: ShellCommand[] = [];
  private readonly variables = new Map<string, string>();
  private directory: string;
  private innerLength = 0;
  private depth = 0;

  constructor(directory: string) {
    this.directory = directory;
  }

  visit(node: SyntaxNode, setting: Setting): void {
    if (++this.depth <= MAX_DEPTH) this.read(node, setting);
    this.depth--;
  }

  private read(node: SyntaxNode, setting: Setting): void {
    const children = (changed: Partial<Setting> = {}): void =>
      forEachChild(node, (child) => this.visit(child, { ...setting, ...changed }));
    switch (node.type) {
      case 'Script':
      case 'CompoundList':
        this.list(node.commands, setting);
        break;
      case 'AndOr':
        node.commands.forEach((command, position) => {
          const firstOr = node.operators.indexOf('||');
          const rescued = node.operators.lastIndexOf('||') >= position;
          this.visit(command, {
            ...setting,
            conditional: setting.conditional || (position > 0 && (firstOr >= 0 || setting.masked)),
            masked: setting.masked || rescued,
          });
        });
        break;
      case 'Pipeline':
        this.pipeline(node.commands, {
          ...setting,
          masked: setting.masked || node.prefixes.some(({ type }) => type === 'Negation'),
        });
        break;
      case 'Command':
        this.simple(node, setting);
        break;
      case 'Redirected':
        for (const command of this.collect(children))
          if (!command.consumer) this.redirect(command, node.redirects);
        break;
      case 'Subshell':
      case 'CommandExpansion':
      case 'ProcessSubstitution':
        this.apart(() => children(node.type === 'Subshell' ? {} : { masked: true }));
        break;
      case 'If':
      case 'While':
      case 'Case':
      case 'Function':
        forEachChild(node, (child) => {
          const always = 'clause' in node && child === node.clause;
          this.visit(child, { ...setting, masked: true, conditional: setting.conditional || !always });
        });
        break;
      default:
        children(node.type === 'For' ? { masked: true } : {});
    }
  }

  private list(statements: readonly Statement[], setting: Setting): void {
    statements.forEach(({ command, background }, position) => {
      const masked = setting.masked || background === true || position < statements.length - 1;
      this.visit(command, { ...setting, masked });
    });
  }

  private pipeline(stages: readonly SyntaxNode[], setting: Setting): void {
    let before: ShellCommand[] = [];
    stages.forEach((stage, position) => {
      const masked = setting.masked || position < stages.length - 1;
      const source = before.at(-1);
      const commands = this.collect(() =>
        stage.type === 'Command'
          ? this.simple(stage, { ...setting, masked }, source)
          : this.visit(stage, { ...setting, masked }),
      ).filter((command) => !command.consumer);
      for (const command of commands) command.source ??= source;
      for (const command of before) command.consumer ??= commands[0];
      before = commands;
    });
  }

  private simple(node: Command, setting: Setting, source?: ShellCommand): void {
    const substituted = this.collect(() => forEachChild(node, (child) => this.visit(child, setting)));
    for (const item of node.name ? [] : node.prefix) {
      if (item.type === 'Assignment' && item.value.type === 'Word')
        this.variables.set(item.name, item.value.value.slice(0, MAX_VARIABLE));
    }
    const words = [...(node.name ? [node.name] : []), ...node.args].map((word) =>
      word.type === 'Word' ? this.expand(word.value) : word.text,
    );
    // `$RM file` may expand to several words.
    if (node.name?.text.startsWith('$')) words.splice(0, 1, ...(words[0] ?? '').split(' '));
    const [command] = this.collect(() => this.run(words, node.redirects, setting, source));
    for (const inner of substituted) inner.consumer ??= command;
  }

  private run(
    words: string[],
    redirects: readonly Redirection[],
    setting: Setting,
    source?: ShellCommand,
  ): void {
    const { name, args, fed } = unwrap(words);
    const { nesting, ...flags } = setting;
    const command: ShellCommand = {
      ...flags,
      name,
      args,
      outputs: [],
      inputs: [],
      directory: this.directory,
    };
    command.fed ||= fed;
    this.redirect(command, redirects);
    const piped =
      source?.name === 'echo' || source?.name === 'printf' ? operandsOf(source.args).join(' ') : undefined;
    const inner = innerSource(name, args, command.document ?? piped ?? source?.document);
    const nested = { ...setting, fed: command.fed, nesting: nesting + 1 };
    this.innerLength += inner === undefined ? 0 : inner.length + 100;
    if (inner !== undefined && nesting < MAX_NESTING && this.innerLength < MAX_INNER_SOURCE) {
      const commands = this.collect(() => this.apart(() => this.visit(parse(inner), nested)));
      for (const each of commands) if (!each.consumer) each.outputs.push(...command.outputs);
      return;
    }
    this.commands.push(command);
    if (name === 'cd' || name === 'pushd') {
      const [target = '~'] = operandsOf(args);
      this.directory = posix.isAbsolute(target) ? target : posix.join(this.directory, target);
    }
    if (name !== 'find' || nesting >= MAX_NESTING) return;
    for (const action of findActions(args)) this.run(action, [], { ...nested, fed: true, masked: true });
  }

  private redirect(command: ShellCommand, redirects: readonly Redirection[]): void {
    for (const redirect of redirects) {
      if (redirect.type === 'HereDoc') command.document = redirect.body.text;
      else if (redirect.type === 'HereString') command.document = redirect.target?.value;
      else {
        const target = this.expand(redirect.target?.value ?? '');
        const duplicates = redirect.operator.endsWith('&') && /^(?:\d+-?|-)$/.test(target);
        if (duplicates || /^$|^\/dev\/|^[<>]\(/.test(target)) continue;
        (redirect.operator === '<' ? command.inputs : command.outputs).push(target);
      }
    }
  }

  private expand(value: string): string {
    if (this.variables.size === 0) return value;
    return value.replace(/\$\{?(\w+)\}?/g, (written, name: string) => this.variables.get(name) ?? written);
  }

  /** A `cd` in a subshell ends with it. */
  private apart(read: () => void): void {
    const { directory } = this;
    read();
    this.directory = directory;
  }

  private collect(read: () => void): ShellCommand[] {
    const start = this.commands.length;
    read();
    return this.commands.slice(start);
  }
}
