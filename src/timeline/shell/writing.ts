import {
  gitAction,
  hasOption,
  isNoFile,
  listingOf,
  operandsOf,
  type ShellCommand,
  wordSet,
} from './command.js';
import { discardsWork } from './git.js';

const REMOVERS = wordSet('rm rmdir unlink shred rimraf trash trash-put del-cli');
const INTERPRETERS = /^(?:node|bun|deno|tsx|python[\d.]*|ruby|perl|php)$/;
const DELETING_CODE = /\b(?:unlink|rm|rmdir)(?:Sync)?\s*\(|\bos\.remove\s*\(|\brmtree\s*\(|\bFile\.delete\b/;

export function editsInPlace({ name, args }: ShellCommand): boolean {
  if (name === 'sed' || name === 'yq') return hasOption(args, 'i', 'in-place', 'inplace');
  if (name === 'perl' || name === 'ruby') return args.some((arg) => /^-[0-9lapnw]*i/.test(arg));
  return /^g?awk$/.test(name) && args.includes('inplace');
}

/** The program text of `node -e`, `python -c` or an interpreter with a here-document. */
export function inlineCode({ name, args, document }: ShellCommand): string | undefined {
  if (!INTERPRETERS.test(name)) return undefined;
  const option = args.findIndex((arg) => /^(?:-[ecpr]|--eval|--print|eval)$/.test(arg));
  return option >= 0 ? args[option + 1] : document;
}

/** The files that the command's own words say it writes, as written. */
export function filesWritten(command: ShellCommand): string[] {
  return [...command.outputs, ...namedTargets(command).filter((path) => !isNoFile(path))];
}

function namedTargets(command: ShellCommand): string[] {
  const { name, args } = command;
  if (name === 'tee' || name === 'touch') return operandsOf(args, ['-d', '-t', '-r']);
  if (name === 'truncate') return operandsOf(args, ['-s']);
  if (name === 'mv') return operandsOf(args);
  if (name === 'cp' || name === 'ln' || name === 'install') return operandsOf(args).slice(-1);
  if (name === 'dd') return args.filter((arg) => arg.startsWith('of=')).map((arg) => arg.slice(3));
  if (name === 'sort' || name === 'curl' || name === 'wget') {
    const option = name === 'wget' ? /^-[a-z]*O$/ : /^(?:-[a-zA-Z]*o|--output)$/;
    return args.filter((arg, position) => option.test(args[position - 1] ?? '') && arg !== '-');
  }
  if (name === 'zip') return operandsOf(args).slice(0, 1);
  if (!editsInPlace(command)) return [];
  const operands = operandsOf(args, ['-e', '-f']).filter((arg) => arg !== '' && arg !== 'inplace');
  return args.includes('-e') || args.includes('-f') ? operands : operands.slice(1);
}

/** It removes files, or throws away work that git cannot bring back. */
export function deletes(command: ShellCommand): boolean {
  const { name, args } = command;
  if (hasOption(args, '', 'help', 'version', 'dry-run')) return false;
  if (REMOVERS.has(name)) return command.fed || operandsOf(args).length > 0;
  if (name === 'find') return args.includes('-delete');
  if (name === 'rsync') return args.some((arg) => /^--(?:delete|remove-source)/.test(arg));
  const git = gitAction(command);
  return git?.action === 'rm' ? !hasOption(git.args, 'n', 'cached') : discardsWork(command);
}

/** A guess from inline code. Only the workspace shows what it really did. */
export function seemsToDelete(command: ShellCommand): boolean {
  return DELETING_CODE.test(inlineCode(command) ?? '');
}

/** The paths or globs that a deleting command names, as written. */
export function pathsDeleted(command: ShellCommand): string[] {
  if (!deletes(command)) return [];
  if (command.name === 'find') return pathsListed(command);
  const listing = listingOf(command.source);
  if (command.fed) return listing ? pathsListed(listing) : [];
  if (REMOVERS.has(command.name)) return operandsOf(command.args);
  const git = gitAction(command);
  if (git?.action === 'worktree') return operandsOf(git.args).slice(1);
  return git?.action === 'rm' ? operandsOf(git.args) : [];
}

/** Globs for what `find` or `ls` lists. There are none where a test of `find` could add to its names. */
function pathsListed({ name, args }: ShellCommand): string[] {
  if (name !== 'find') return operandsOf(args);
  const firstTest = args.findIndex((arg) => /^[-(!]/.test(arg));
  const names = args.filter((_, position) => args[position - 1] === '-name');
  const choices = args.filter((arg) => arg === '-o' || arg === '-or').length + 1;
  const negated = args.some((arg, position) => /^(?:!|-not)$/.test(arg) && args[position + 1] === '-name');
  const globs = names.length >= choices && !negated ? names : ['*'];
  return (firstTest > 0 ? args.slice(0, firstTest) : ['.']).flatMap((start) =>
    globs.map((glob) => `${start}/**/${glob}`),
  );
}

/** The paths that inline code spells out in its calls to delete. There are none unless it spells out all. */
export function pathsDeletedByCode(command: ShellCommand): string[] {
  const calls = (inlineCode(command) ?? '').split(DELETING_CODE).slice(1);
  const paths = calls.flatMap((call) => /^\s*(['"])([^'"]+)\1\s*[,)]/.exec(call)?.[2] ?? []);
  return paths.length === calls.length ? paths : [];
}

/** It can only remove folders that hold nothing. */
export function removesEmptyFolders({ name, args }: ShellCommand): boolean {
  return (
    name === 'rmdir' ||
    (name === 'find' && args.includes('-empty') && args[args.indexOf('-type') + 1] === 'd')
  );
}

/** What `mv`, `git mv` or `cp` takes, and where to. A target with a closing slash is a folder. */
export function pathsCarried(command: ShellCommand): { from: string[]; to: string } | undefined {
  const git = gitAction(command);
  if (!/^(?:mv|cp)$/.test(git?.action ?? command.name)) return undefined;
  const args = git?.args ?? command.args;
  const operands = operandsOf(args, ['-t', '-S']);
  const folder = args.includes('-t') ? `${args[args.indexOf('-t') + 1]}/` : undefined;
  const to = folder ?? operands.pop();
  return to === undefined ? undefined : { from: operands, to };
}

export function renames(command: ShellCommand): boolean {
  if (command.name === 'mv' || command.name === 'rename' || gitAction(command)?.action === 'mv') return true;
  return /\b(?:rename(?:Sync)?|shutil\.move|os\.replace)\s*\(/.test(inlineCode(command) ?? '');
}

/** A guess, like `seemsToDelete`. */
export function seemsToWrite(command: ShellCommand): boolean {
  const code = inlineCode(command) ?? '';
  if (
    /\b(?:write|append)File|\.write(?:_text|_bytes)?\s*\(|\bopen\([^()]{1,200},\s*['"][wa]b?['"]|file_put_contents|File\.write/.test(
      code,
    )
  ) {
    return !/^[^;]*\bstd(?:out|err)\.write[^;]*;?$/.test(code);
  }
  const git = gitAction(command)?.action;
  if (command.name === 'patch' || git === 'apply' || renames(command)) return true;
  const extracts = command.name === 'tar' && /^-?[a-z]*x|^--extract/.test(command.args[0] ?? '');
  const unzips = command.name === 'unzip' && !hasOption(command.args, 'lptZ');
  return editsInPlace(command) || ((extracts || unzips) && !hasOption(command.args, 'Cd'));
}
