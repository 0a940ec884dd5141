import { gitAction, hasOption, operandsOf, type ShellCommand, wordSet } from './command.js';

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
  return [...command.outputs, ...namedTargets(command).filter((path) => !path.startsWith('/dev/'))];
}

function namedTargets(command: ShellCommand): string[] {
  const { name, args } = command;
  if (name === 'tee' || name === 'touch') return operandsOf(args, ['-d', '-t', '-r']);
  if (name === 'truncate') return operandsOf(args, ['-s']);
  if (name === 'mv') return operandsOf(args);
  if (name === 'cp' || name === 'ln' || name === 'install') return operandsOf(args).slice(-1);
  if (name === 'dd') return args.filter((arg) => arg.startsWith('of=')).map((arg) => arg.slice(3));
  if (name === 'sort') return args.filter((_, position) => args[position - 1] === '-o');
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
  switch (git?.action) {
    case 'clean':
      return !hasOption(git.args, 'n');
    case 'rm':
      return !hasOption(git.args, 'n', 'cached');
    case 'reset':
      return git.args.includes('--hard');
    case 'stash':
      return git.args[0] === 'drop' || git.args[0] === 'clear';
    case 'branch':
    case 'tag':
      return hasOption(git.args, 'dD', 'delete');
    case 'push':
      return hasOption(git.args, 'd', 'delete');
    case 'checkout':
      return git.args.includes('--') || git.args.includes('.') || hasOption(git.args, 'f', 'force');
    case 'restore':
      return !hasOption(git.args, 'S', 'staged') || hasOption(git.args, 'W', 'worktree');
    default:
      return false;
  }
}

/** A guess from inline code. Only the workspace shows what it really did. */
export function seemsToDelete(command: ShellCommand): boolean {
  return DELETING_CODE.test(inlineCode(command) ?? '');
}

/** The paths that a deleting command names, as written. */
export function pathsDeleted(command: ShellCommand): string[] {
  if (!deletes(command) || command.fed) return [];
  if (REMOVERS.has(command.name)) return operandsOf(command.args);
  const git = gitAction(command);
  return git?.action === 'rm' ? operandsOf(git.args) : [];
}

export function renames(command: ShellCommand): boolean {
  if (command.name === 'mv' || command.name === 'rename' || gitAction(command)?.action === 'mv') return true;
  return /\b(?:rename(?:Sync)?|shutil\.move|os\.replace)\s*\(/.test(inlineCode(command) ?? '');
}

/** A guess, like `seemsToDelete`. */
export function seemsToWrite(command: ShellCommand): boolean {
  const code = inlineCode(command) ?? '';
  if (/\b(?:write|append)File|\.write(?:_text|_bytes)?\s*\(|file_put_contents|File\.write/.test(code)) {
    return !/^[^;]*\bstd(?:out|err)\.write[^;]*;?$/.test(code);
  }
  const git = gitAction(command)?.action;
  if (command.name === 'patch' || git === 'apply' || renames(command)) return true;
  return editsInPlace(command) || hasOption(command.args, '', 'fix', 'write');
}
