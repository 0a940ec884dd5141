import { isInside } from '../../input/paths.js';
import { fileTargets, listsFolder } from '../calls.js';
import { isTemporary, shellPath, workspacePath } from '../paths.js';
import { isCheck } from '../shell/checks.js';
import { gitAction, hasOption, operandsOf, type ShellCommand } from '../shell/command.js';
import { discardsWork } from '../shell/git.js';
import { folderFilled, isUnderstood, outputsOf } from '../shell/programs.js';
import { filesRead } from '../shell/reading.js';
import {
  deletes,
  editsInPlace,
  filesWritten,
  pathsCarried,
  pathsDeleted,
  pathsDeletedByCode,
  removesEmptyFolders,
  seemsToDelete,
} from '../shell/writing.js';
import type { Step } from '../step.js';

/** What a way of writing tells of the file: `add` that it is new, `edit` that it is not, `append` that it seldom is. */
export type Writing = 'add' | 'write-tool' | 'replace' | 'append' | 'edit';

/** What a call's words say that it does to files. A path may be a folder or a glob. */
export type Operation = {
  /** The call's status shows that it took place. */
  sure: boolean;
} & (
  | { kind: 'read'; path: string }
  | { kind: 'write'; path: string; how: Writing }
  | { kind: 'move' | 'copy'; path: string; to: string; intoFolder: boolean }
  | { kind: 'remove'; path: string | undefined; recursive: boolean }
  /** A folder that it makes, or a program's output. With `mkdir -p` it may have been there. */
  | { kind: 'make'; path: string; surelyNew: boolean }
  | { kind: 'generate'; names: string[] }
);

const MAX_ALTERNATIVES = 50;

export function operationsOf({ call, tool, commands, sources }: Step, root: string | undefined): Operation[] {
  const completed = call.data.status === 'completed';
  if (tool === 'bash')
    return commands.flatMap((command) => commandOperations(command, completed && !command.conditional, root));
  if (!completed || listsFolder(call)) return [];
  const targets = fileTargets(call).map((target) => ({ ...target, path: workspacePath(target.path, root) }));
  return [
    ...sources.map((path): Operation => ({ kind: 'read', path, sure: true })),
    ...targets.map(({ path, moved, deleted, added }, position): Operation => {
      const to = targets[position + 1]?.path;
      if (moved && to !== undefined) return { kind: 'move', path, to, intoFolder: false, sure: true };
      if (deleted) return { kind: 'remove', path, recursive: false, sure: true };
      const creates = added || call.data.parameters.oldString === '';
      return {
        kind: 'write',
        path,
        how: creates ? 'add' : tool === 'write' ? 'write-tool' : 'edit',
        sure: true,
      };
    }),
  ];
}

/** The path that a word of this command names, from the workspace's root. */
export function pathIn(command: ShellCommand, word: string, root: string | undefined): string {
  return workspacePath(shellPath(word, command.directory), root);
}

export function runsInTemporaryFolder(command: ShellCommand, root: string | undefined): boolean {
  const chosen = command.name === 'git' && command.args[0] === '-C' ? command.args[1] : undefined;
  const folder = pathIn(command, chosen ?? '.', root);
  return isTemporary(folder, root) || (folder === '/tmp' && !isInside(folder, root ?? ''));
}

function commandOperations(written: ShellCommand, sure: boolean, root: string | undefined): Operation[] {
  const command = { ...written, args: written.args.flatMap(alternatives) };
  const { name, args } = command;
  const place = (word: string): string => pathIn(command, word, root);
  const operations: Operation[] = [];
  // Without an ending it may be a folder that is searched.
  for (const word of filesRead(command).filter((each) => /^[^*$]*\.\w+$/.test(each)))
    if (sure && !command.masked) operations.push({ kind: 'read', path: place(word), sure });

  const folders =
    name === 'mkdir' ? operandsOf(args, ['-m']) : [folderFilled(command) ?? [], outputOption(command)].flat();
  const surelyNew = name !== 'mkdir' || (sure && !command.masked && !hasOption(args, 'p', 'parents'));
  for (const word of folders) operations.push({ kind: 'make', path: place(word), surelyNew, sure });
  const names = outputsOf(command);
  if (names.length > 0) operations.push({ kind: 'generate', names, sure });

  const carried = pathsCarried(command);
  for (const word of carried?.from ?? []) {
    const { from = [], to = '' } = carried ?? {};
    const intoFolder = from.length > 1 || word.includes('*') || /(?:^|[\\/])\.{0,2}$/.test(to);
    operations.push({
      kind: name === 'cp' ? 'copy' : 'move',
      path: place(word),
      to: place(to),
      intoFolder,
      sure,
    });
  }
  const appends = command.appends || (name === 'tee' && hasOption(args, 'a', 'append'));
  for (const word of carried ? command.outputs : filesWritten(command)) {
    const edits = editsInPlace(command) && !command.outputs.includes(word);
    operations.push({
      kind: 'write',
      path: place(word),
      how: edits ? 'edit' : appends ? 'append' : 'replace',
      sure,
    });
    const backup = edits && args.find((arg) => /^-i\.\w+$/.test(arg))?.slice(2);
    if (backup) operations.push({ kind: 'make', path: place(word + backup), surelyNew: true, sure });
  }
  const removed = removals(command, sure, place);
  const isAside = runsInTemporaryFolder(command, root);
  return [...operations, ...removed.filter((each) => each.path !== undefined || !isAside)];
}

function removals(
  command: ShellCommand,
  sure: boolean,
  place: (word: string) => string,
): (Operation & { kind: 'remove' })[] {
  const byCode = seemsToDelete(command);
  if (!(byCode || deletes(command)) || discardsWork(command) || removesEmptyFolders(command)) return [];
  const paths = (byCode ? pathsDeletedByCode(command) : pathsDeleted(command)).map(place);
  const recursive =
    byCode || hasOption(command.args, 'rR', 'recursive') || !(command.name === 'rm' || gitAction(command));
  return (paths.length > 0 ? paths : [undefined]).map((path) => ({
    kind: 'remove',
    path,
    recursive,
    sure: sure && !byCode,
  }));
}

/** Where a compiler or a script is told to put its result. */
function outputOption(command: ShellCommand): string[] {
  const named = command.args.filter((_, position) =>
    /^(?:-o|--out(?:put|-?dir|file)?)$/i.test(command.args[position - 1] ?? ''),
  );
  return named.length > 0 && (isCheck(command) || !isUnderstood(command)) ? named : [];
}

/** `a.{js,ts}` is two words. */
function alternatives(word: string): string[] {
  const [, before, choices, after] = /^([^\s{}$]*)\{([^\s{}]*)\}([^\s{}]*)$/.exec(word) ?? [];
  const parts = choices?.split(',') ?? [];
  return parts.length > 1 && parts.length <= MAX_ALTERNATIVES
    ? parts.map((part) => `${before}${part}${after}`)
    : [word];
}
