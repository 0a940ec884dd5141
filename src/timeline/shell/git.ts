import { gitAction, hasOption, operandsOf, type ShellCommand, wordSet } from './command.js';

const SWAPPING = wordSet('checkout switch stash pull merge rebase revert cherry-pick am bisect reset');
const CHECKOUT_VALUES = ['-b', '-B', '--orphan', '-s', '--source', '--conflict'];
/** A branch is seldom named with an ending, but a version may be: `release/1.x`. */
const PATH_LIKE = /^\.|^\/|[/\\]$|\*|(?<!\d)\.[a-z]\w*$|\d\.[a-z]\w+$/i;

/** It throws away work that git cannot bring back. `isPath` tells a file from a branch better than its name does. */
export function discardsWork(command: ShellCommand, isPath?: (word: string) => boolean | undefined): boolean {
  const git = gitAction(command);
  if (!git || hasOption(git.args, '', 'help', 'dry-run')) return false;
  const { action, args } = git;
  switch (action) {
    case 'clean':
      return !hasOption(args, 'n');
    case 'reset':
      return args.includes('--hard');
    case 'stash':
      return args[0] === 'drop' || args[0] === 'clear';
    case 'branch':
    case 'tag':
    case 'push':
      return hasOption(args, 'dD', 'delete');
    case 'worktree':
      return args[0] === 'remove' && hasOption(args, 'f', 'force');
    case 'switch':
      return hasOption(args, 'f', 'force', 'discard-changes');
    case 'checkout':
      return hasOption(args, 'fp', 'force', 'patch') || pathsDiscarded(command, isPath).length > 0;
    case 'restore':
      return !hasOption(args, 'S', 'staged') || hasOption(args, 'W', 'worktree');
    default:
      return false;
  }
}

/** The paths whose changes a `git checkout` or `git restore` throws away, as written. */
export function pathsDiscarded(
  command: ShellCommand,
  isPath?: (word: string) => boolean | undefined,
): string[] {
  const { action, args = [] } = gitAction(command) ?? {};
  if (action === 'restore') return operandsOf(args, CHECKOUT_VALUES);
  if (action !== 'checkout') return [];
  if (args.includes('--')) return command.fed ? ['.'] : args.slice(args.indexOf('--') + 1);
  if (hasOption(args, 'bBt', 'orphan', 'track', 'detach')) return [];
  const [first, ...rest] = operandsOf(args, CHECKOUT_VALUES);
  if (first === undefined) return command.fed ? ['.'] : [];
  if (rest.length > 0) return PATH_LIKE.test(first) ? [first, ...rest] : rest;
  return (isPath?.(first) ?? (PATH_LIKE.test(first) || hasOption(args, '', 'ours', 'theirs'))) ? [first] : [];
}

/** Files come and go with it, and git keeps them all: another branch, a stash, a merge. */
export function swapsFiles(command: ShellCommand): boolean {
  return SWAPPING.has(gitAction(command)?.action ?? '');
}
