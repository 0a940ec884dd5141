import { type Command, forEachChild, parse, type Redirection, type Statement, type SyntaxNode } from 'unbash';
import type { ShellCommand } from './command.js';
import { type CommandLine, MAX_DEPTH, type Redirects, redirect, type Setting } from './command-line.js';

/** Adds the programs that Bash source runs. */
export function readBash(source: string, line: CommandLine, setting: Setting): void {
  new BashReader(line).visit(parse(source), setting);
}

class BashReader {
  private depth = 0;

  constructor(private readonly line: CommandLine) {}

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
        for (const command of this.line.collect(children))
          if (!command.consumer) redirect(command, this.redirectsOf(node.redirects));
        break;
      case 'Subshell':
      case 'CommandExpansion':
      case 'ProcessSubstitution':
        this.line.apart(() => children(node.type === 'Subshell' ? {} : { masked: true }));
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
      case 'For': {
        const items = (node.wordlist ?? []).map(({ value }) => this.line.expand(value));
        for (const word of node.wordlist ?? []) this.visit(word, { ...setting, masked: true });
        this.line.loop(node.name.value, items, () => this.visit(node.body, { ...setting, masked: true }));
        break;
      }
      default:
        children();
    }
  }

  private list(statements: readonly Statement[], setting: Setting): void {
    statements.forEach(({ command, background }, position) => {
      const masked = setting.masked || background === true || position < statements.length - 1;
      this.visit(command, { ...setting, masked });
    });
  }

  private pipeline(stages: readonly SyntaxNode[], setting: Setting): void {
    this.line.pipe(stages, setting, (stage, own, source) =>
      stage.type === 'Command' ? this.simple(stage, own, source) : this.visit(stage, own),
    );
  }

  private simple(node: Command, setting: Setting, source?: ShellCommand): void {
    const { line } = this;
    const substituted = line.collect(() => forEachChild(node, (child) => this.visit(child, setting)));
    for (const item of node.name ? [] : node.prefix) {
      if (item.type === 'Assignment' && item.value.type === 'Word')
        line.assign(item.name, line.expand(item.value.value));
    }
    const words = [...(node.name ? [node.name] : []), ...node.args].map((word) =>
      word.type === 'Word' ? line.expand(word.value) : word.text,
    );
    // `$RM file` may expand to several words.
    if (node.name?.text.startsWith('$')) words.splice(0, 1, ...(words[0] ?? '').split(' '));
    const [command] = line.collect(() => line.run(words, this.redirectsOf(node.redirects), setting, source));
    for (const inner of substituted) inner.consumer ??= command;
  }

  private redirectsOf(written: readonly Redirection[]): Redirects {
    const found: Redirects = { outputs: [], inputs: [] };
    for (const each of written) {
      if (each.type === 'HereDoc') found.document = each.body.text;
      else if (each.type === 'HereString') found.document = each.target?.value;
      else {
        const target = this.line.expand(each.target?.value ?? '');
        if (each.operator.endsWith('&') && /^(?:\d+-?|-)$/.test(target)) continue;
        (each.operator === '<' ? found.inputs : found.outputs).push(target);
        if (each.operator.endsWith('>>')) found.appends = true;
      }
    }
    return found;
  }
}
