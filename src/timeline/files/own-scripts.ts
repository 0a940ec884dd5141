import { win32 } from 'node:path';
import { fileTargets, textParameter } from '../calls.js';
import { operandsOf, type ShellCommand } from '../shell/command.js';
import { commandsOf } from '../shell/parse.js';
import { formats, isUnderstood } from '../shell/programs.js';
import { deletes, filesWritten, seemsToDelete, seemsToWrite } from '../shell/writing.js';
import type { Step } from '../step.js';

const RUNS_SCRIPT =
  /^(?:(?:ba|z)?sh|node|bun|deno|tsx|ts-node|python[\d.]*|ruby|perl|php|pwsh|powershell|uv)$/;

function leavesFilesAlone(command: ShellCommand): boolean {
  const acts = [deletes, seemsToDelete, seemsToWrite, formats].some((test) => test(command));
  return isUnderstood(command) && !acts && filesWritten(command).length === 0;
}

/** The scripts whose whole text the calls show, by file name. An export tells nothing else of what a script does. */
export class OwnScripts {
  /** The texts that are still to be read, or false once one may change files. */
  private readonly texts = new Map<string, string[] | false>();

  note({ call, tool, commands }: Step): void {
    for (const { path, added } of fileTargets(call)) {
      const text = textParameter(call, 'content', 'newString', 'patchText') ?? '';
      const own = tool === 'apply_patch' ? text.replace(/^(?:(?:\*\*\* |@@|-).*|\+)/gm, '') : text;
      this.add(path, own, tool === 'write' || added === true);
    }
    for (const command of commands)
      for (const path of filesWritten(command)) {
        const { name, document, source, appends, args } = command;
        const piped = source?.name === 'echo' ? source.args.join(' ') : source?.document;
        const text = /^(?:cat|tee)$/.test(name) ? (document ?? piped) : undefined;
        if (text === undefined) this.texts.delete(win32.basename(path));
        else this.add(path, text, !appends && !args.includes('-a'));
      }
  }

  /** It runs such a script, and nothing in its text changes a file. */
  onlyLooks(command: ShellCommand): boolean {
    const script = RUNS_SCRIPT.test(command.name)
      ? operandsOf(command.args).find((arg) => arg !== 'run')
      : command.name;
    const name = win32.basename(script ?? '');
    const texts = this.texts.get(name);
    if (!texts) return false;
    const isShell = /\.(?:(?:ba)?sh|ps1)$|^[^.]*$/.test(name);
    const harmless = texts.every((text) =>
      (isShell
        ? commandsOf(text, '.', name.endsWith('.ps1'))
        : [{ ...command, name: 'node', args: ['-e', text], outputs: [] }]
      ).every(leavesFilesAlone),
    );
    this.texts.set(name, harmless && []);
    return harmless;
  }

  private add(path: string, text: string, isWhole: boolean): void {
    const name = win32.basename(path);
    const texts = this.texts.get(name);
    if (isWhole) this.texts.set(name, [text]);
    else if (texts) texts.push(text);
  }
}
