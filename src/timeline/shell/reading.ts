import { gitAction, hasOption, operandsOf, type ShellCommand, wordSet } from './command.js';
import { deletes, editsInPlace, filesWritten } from './writing.js';

const PRINTERS = wordSet('cat head tail less more nl tac bat batcat');
const SEARCHERS = wordSet('grep egrep fgrep rg ag ack');
const SCRIPTED = wordSet('sed awk gawk jq yq');
const FILTERS = wordSet('sort uniq wc cut tr column rev paste fold fmt xxd od hexdump strings base64');
const LOOKERS = wordSet(`ls tree find fd stat file du diff cmp comm readlink realpath
  md5sum sha1sum sha256sum shasum cksum`);
/** These neither read the project nor change it. */
const IDLE =
  wordSet(`echo printf pwd cd pushd popd true false : test [ sleep date whoami id uname hostname which
  type command env printenv export set unset exit read basename dirname seq expr df ps`);
const GIT_READS = wordSet(
  'status diff log show blame grep ls-files ls-tree cat-file rev-parse rev-list describe shortlog check-ignore',
);

const SEARCH_VALUES =
  '-e -f -m -A -B -C -g -t -T --include --exclude --exclude-dir --glob --type --regexp'.split(' ');

export function isSearch(command: ShellCommand): boolean {
  return SEARCHERS.has(command.name) || gitAction(command)?.action === 'grep';
}

/** It only reshapes or picks from the text that it is given. */
export function isFilter({ name }: ShellCommand): boolean {
  return PRINTERS.has(name) || SEARCHERS.has(name) || SCRIPTED.has(name) || FILTERS.has(name);
}

/** It shows a file, or some lines of it. */
export function printsFile(command: ShellCommand): boolean {
  return PRINTERS.has(command.name) || (/^(?:sed|g?awk)$/.test(command.name) && !editsInPlace(command));
}

/** The files that a filter takes its text from, as written. */
export function filesRead(command: ShellCommand): string[] {
  const { name, args, inputs } = command;
  if (!isFilter(command) || name === 'tr') return inputs;
  if (SEARCHERS.has(name)) {
    return [...operandsOf(args, SEARCH_VALUES).slice(hasOption(args, 'ef', 'regexp') ? 0 : 1), ...inputs];
  }
  if (SCRIPTED.has(name)) {
    const scriptIsOption = args.includes('-e') || args.includes('-f');
    return [...operandsOf(args, ['-e', '-f', '-F', '-v']).slice(scriptIsOption ? 0 : 1), ...inputs];
  }
  const valued = { head: '-n -c', tail: '-n -c', cut: '-d -f -c', sort: '-k -t -o', fold: '-w' }[name] ?? '';
  return [...operandsOf(args, valued.split(' ')).filter((path) => !path.startsWith('<(')), ...inputs];
}

/** It takes its text from files, not from another command. */
export function opensFiles(command: ShellCommand): boolean {
  if (command.fed || filesRead(command).length > 0 || gitAction(command)?.action === 'grep') return true;
  if (!SEARCHERS.has(command.name) || hasOption(command.args, '', 'version', 'help')) return false;
  const alone = !command.source && command.document === undefined;
  return command.name.endsWith('grep') ? hasOption(command.args, 'rR', 'recursive') : alone;
}

/** It lists, searches or shows what the project holds. */
export function looks(command: ShellCommand): boolean {
  const git = gitAction(command);
  if (git) return GIT_READS.has(git.action) || (git.action === 'branch' && operandsOf(git.args).length === 0);
  return LOOKERS.has(command.name) || (isFilter(command) && opensFiles(command));
}

/** It is known to change nothing. */
export function isHarmless(command: ShellCommand): boolean {
  const known = command.name === '' || IDLE.has(command.name) || isFilter(command) || looks(command);
  return known && filesWritten(command).length === 0 && !editsInPlace(command) && !deletes(command);
}

/** The command line looks at the project and does nothing else. */
export function onlyReads(commands: readonly ShellCommand[]): boolean {
  return commands.every(isHarmless) && commands.some(looks);
}
