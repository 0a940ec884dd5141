import type { ShellCommand } from './command.js';
import { type CommandLine, MAX_DEPTH, type Redirects, redirect, type Setting } from './command-line.js';
import { ITEM_BREAK } from './parameters.js';
import { type Pipeline, parsePowerShell, type Stage, type Word } from './powershell-syntax.js';

const KEYWORD =
  /^(?:if|elseif|else|for|while|do|switch|try|catch|finally|function|param|return|throw|break|continue)(?:$|[({])/i;
/** Of a variable, or of a key in `@{ }`. */
const ASSIGNMENT = /^(?:\[[\w.[\]]+\])?\$?([\w:.[\]]+?)\s*(\+?)=(?!=)/;
const FILE_METHOD = /^\[(?:System\.)?IO\.(?:File|Directory)\]::(\w+)\(/i;
const METHODS: [RegExp, string][] = [
  [/^Read/i, 'Get-Content'],
  [/^Write/i, 'Set-Content'],
  [/^Append/i, 'Add-Content'],
  [/^Delete/i, 'Remove-Item'],
  [/^Move/i, 'Move-Item'],
  [/^Copy/i, 'Copy-Item'],
  [/^Exists/i, 'Test-Path'],
  [/^CreateDirectory/i, 'mkdir'],
];

/** Adds the programs that PowerShell or cmd source runs. */
export function readPowerShell(source: string, line: CommandLine, setting: Setting): void {
  new PowerShellReader(line).script(parsePowerShell(source), setting);
}

class PowerShellReader {
  private depth = 0;

  constructor(private readonly line: CommandLine) {}

  script(pipelines: readonly Pipeline[], setting: Setting): void {
    const masks: boolean[] = [];
    for (let at = pipelines.length - 2; at >= 0; at--)
      masks[at] = pipelines[at]?.joint !== '&&' || masks[at + 1] === true;
    pipelines.forEach(({ stages }, position) => {
      const joint = pipelines[position - 1]?.joint;
      const masked = setting.masked || masks[position] === true;
      const conditional = setting.conditional || joint === '||' || (joint === '&&' && masked);
      this.line.pipe(stages, { ...setting, masked, conditional }, (...read) => this.stage(...read));
    });
  }

  private stage(stage: Stage, setting: Setting, source: ShellCommand | undefined): void {
    if (++this.depth <= MAX_DEPTH) this.read(stage, setting, source);
    this.depth--;
  }

  private read(stage: Stage, setting: Setting, source: ShellCommand | undefined): void {
    const { line } = this;
    const { words } = stage;
    const [first, second] = words;
    if (!first) return;
    const redirects: Redirects = {
      outputs: stage.outputs.map((word) => this.valueOf(word)),
      inputs: [],
      ...(stage.appends && { appends: true }),
    };
    const exists = /^if$/i.test(first.text) ? words.findIndex(({ text }) => /^exist$/i.test(text)) : -1;
    const target = ASSIGNMENT.exec(first.text + (/^\+?=/.exec(second?.text ?? '')?.[0] ?? ''));
    if (exists > 0)
      this.stage({ ...stage, words: words.slice(exists + 2) }, { ...setting, conditional: true }, source);
    else if (target) this.assignment(stage, target, setting);
    else if (/^(?:foreach(?:-object)?|%)(?:$|[({])/i.test(first.text)) this.loop(words, setting, source);
    else if (KEYWORD.test(first.text))
      this.inner(words, { ...setting, masked: true }, !/^try/i.test(first.text));
    else if (first.isValue) this.expression(words, redirects, setting);
    else {
      const substituted = this.inner([...words, ...stage.outputs], { ...setting, masked: true }, true);
      const texts = words.map((word) => this.valueOf(word));
      const [command] = line.collect(() => line.run(texts, redirects, setting, source));
      for (const each of substituted) each.consumer ??= command;
    }
  }

  /** What is assigned is not shown, so `set` takes the output. */
  private assignment(stage: Stage, [whole, name = '', adds]: RegExpExecArray, setting: Setting): void {
    const position = stage.words.findIndex(({ text }) => text.includes('='));
    const joined = stage.words[position];
    const text = joined?.text.slice(joined.text.indexOf('=') + 1) ?? '';
    const attached = joined && text ? [{ ...joined, text, isValue: !/^[a-z]+-[a-z]+$/i.test(text) }] : [];
    const words = [...attached, ...stage.words.slice(position + 1)];
    const [value] = this.line.collect(() => this.stage({ ...stage, words }, setting, undefined)).slice(-1);
    if (!adds) this.line.assign(name, this.resultOf(words) ?? `$${name}`);
    const written = whole.trim();
    this.line.run(['set', written], { outputs: [], inputs: [] }, { ...setting, windows: false });
    if (value) value.consumer ??= this.line.commands.at(-1);
  }

  /** `foreach ($a in …) { … }`, or `… | ForEach-Object { … }` with its items in `$_`. */
  private loop(words: readonly Word[], setting: Setting, source: ShellCommand | undefined): void {
    const [variable, , ...over] = words.flatMap(({ groups }) => groups)[0]?.[0]?.stages[0]?.words ?? [];
    const masked = { ...setting, masked: true };
    this.stage({ words: over, outputs: [], appends: false }, masked, undefined);
    const items = source ? (source.name === 'echo' ? source.args[0] : undefined) : this.resultOf(over);
    this.line.loop(source ? '_' : (variable?.text.slice(1) ?? ''), items?.split(ITEM_BREAK) ?? [], () => {
      for (const block of words.flatMap(({ blocks }) => blocks)) this.script(block, masked);
    });
  }

  private expression(words: readonly Word[], redirects: Redirects, setting: Setting): void {
    const { line } = this;
    const inner = this.inner(words, setting, false);
    const [first] = words;
    const method = FILE_METHOD.exec(first?.text ?? '')?.[1];
    const acts = words.find(({ text }) => /\.(?:Delete|MoveTo|CopyTo|Save(?:As)?)\(/i.test(text));
    if (method && first) {
      const paths = (this.resultOf(first.groups[0]?.[0]?.stages[0]?.words ?? []) ?? '$path').split(
        ITEM_BREAK,
      );
      const cmdlet = METHODS.find(([verb]) => verb.test(method))?.[1] ?? method;
      line.run([cmdlet, ...paths.slice(0, /^(?:Move|Copy)/i.test(method) ? 2 : 1)], redirects, setting);
    } else if (acts) line.run([acts.text], redirects, setting);
    else if (inner.every(({ name }) => name === 'echo')) {
      line.run(['echo', this.resultOf(words) ?? '$value'], redirects, { ...setting, windows: false });
      for (const each of inner) each.consumer ??= line.commands.at(-1);
    } else for (const each of inner) if (!each.consumer) redirect(each, redirects);
  }

  private inner(words: readonly Word[], setting: Setting, blocksMayNotRun: boolean): ShellCommand[] {
    const inBlock = { ...setting, conditional: setting.conditional || blocksMayNotRun };
    return this.line.collect(() => {
      for (const { groups, blocks } of words) {
        for (const group of groups) this.script(group, setting);
        for (const block of blocks) this.script(block, inBlock);
      }
    });
  }

  /** The text that these words come to, where it takes no running to tell. */
  private resultOf(words: readonly Word[]): string | undefined {
    const [first, ...rest] = words;
    if (first?.isValue && rest.length === 0) return this.valueOf(first);
    if (/^New-TemporaryFile$/i.test(first?.text ?? '')) return '$env:TEMP/file';
    if (!/^Join-Path$/i.test(first?.text ?? '')) return undefined;
    return rest.flatMap((word) => (word.text.startsWith('-') ? [] : this.valueOf(word))).join('/');
  }

  private valueOf({ text, groups }: Word): string {
    if (/GetTemp(?:Path|FileName)\(/i.test(text)) return '$env:TEMP/file';
    if (text !== '()') return this.line.expand(text);
    const items = groups[0]?.map(
      ({ stages }) => (stages.length === 1 && this.resultOf(stages[0]?.words ?? [])) || '$value',
    );
    return items?.join(ITEM_BREAK) ?? '';
  }
}
