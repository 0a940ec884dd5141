import { posix } from 'node:path';
import { wordSet } from './command.js';

/** Programs that run their arguments, each with its options that take a value. */
const WRAPPERS = new Map<string, string>([
  ['sudo', '-u -g -h -p -C -D -R -T -U --user --group'],
  ['doas', '-u -C'],
  ['env', '-u -C --unset --chdir'],
  ['cross-env', ''],
  ['command', ''],
  ['builtin', ''],
  ['exec', '-a'],
  ['nohup', ''],
  ['setsid', ''],
  ['busybox', ''],
  ['time', '-f -o'],
  ['nice', '-n'],
  ['ionice', '-c -n'],
  ['stdbuf', '-i -o -e'],
  ['timeout', '-k -s --signal --kill-after'],
  ['xargs', '-a -d -E -I -L -n -P -s --max-args --max-procs --delimiter'],
  ['npx', '-p --package'],
  ['bunx', '-p --package'],
  ['uvx', '--from --with'],
  ['shx', ''],
  ['npm exec', '-p --package'],
  ['pnpm exec', ''],
  ['pnpm dlx', ''],
  ['yarn dlx', ''],
  ['bundle exec', ''],
  ['uv run', '--with --python'],
  ['poetry run', ''],
  ['pipenv run', ''],
]);

const SHELLS = wordSet('sh bash zsh dash ksh ash');

/** The program that does the work, and whether `xargs` feeds it. */
export function unwrap(words: readonly string[]): { name: string; args: string[]; fed: boolean } {
  let start = 0;
  let fed = false;
  for (;;) {
    const name = posix.basename(words[start] ?? '');
    const pair = WRAPPERS.get(`${name} ${words[start + 1]}`);
    const valued = (pair ?? WRAPPERS.get(name))?.split(' ');
    let next = start + (pair === undefined ? 1 : 2);
    const looksUp = name === 'command' && /^-[vV]$/.test(words[next] ?? '');
    while (valued && /^-|^\w+=/.test(words[next] ?? '')) next += valued.includes(words[next] ?? '') ? 2 : 1;
    if (name === 'timeout') next++;
    if (!valued || looksUp || next >= words.length) return { name, args: words.slice(start + 1), fed };
    fed ||= name === 'xargs';
    start = next;
  }
}

/** The shell source that `bash -c`, `eval` or a shell with text on its input runs. */
export function innerSource(
  name: string,
  args: readonly string[],
  input: string | undefined,
): string | undefined {
  if (name === 'eval') return args.join(' ');
  if (name === 'trap') return args.length > 1 ? args[0] : undefined;
  if (!SHELLS.has(name)) return undefined;
  const option = args.findIndex((arg) => /^-[a-z]*c[a-z]*$/.test(arg));
  if (option >= 0) return args.slice(option + 1).find((arg) => !arg.startsWith('-'));
  return args.every((arg) => arg.startsWith('-')) ? input : undefined;
}

/** The command lines after `find`'s `-exec`. */
export function findActions(args: readonly string[]): string[][] {
  const actions: string[][] = [];
  let action: string[] | undefined;
  for (const arg of args) {
    if (action && (arg === ';' || arg === '+')) action = undefined;
    else if (action) action.push(arg);
    else if (/^-(?:exec|ok)(?:dir)?$/.test(arg)) {
      action = [];
      actions.push(action);
    }
  }
  return actions;
}
