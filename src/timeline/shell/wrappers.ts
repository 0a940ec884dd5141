import { win32 } from 'node:path';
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
  ['pdm run', ''],
  ['pipx run', '--spec'],
  ['conda run', '-n -p --name --prefix'],
  ['yarn exec', ''],
  ['bun x', '-p --package'],
  ['asdf exec', ''],
  ['mise exec', ''],
  ['volta run', '--node --npm'],
  ['corepack', ''],
  ['dotenv', '-e -v -c'],
  ['xvfb-run', '-n -s'],
  ['caffeinate', '-t -w'],
  ['unbuffer', ''],
  ['chronic', ''],
  ['winpty', ''],
  ['wsl', '-d -u --distribution --user --cd'],
  ['call', ''],
  ['rtk', ''],
  ...['proxy', 'err', 'test', 'summary'].map((mode): [string, string] => [`rtk ${mode}`, '']),
]);

/** The commands that `rtk` has names of its own for. */
const RTK_NAMES = new Map(
  Object.entries({
    read: 'cat',
    smart: 'cat',
    json: 'cat',
    log: 'cat',
    lint: 'eslint',
    deps: 'ls',
    gain: ':',
  }),
);

/** `C:\tools\npm.cmd` is `npm`. A script such as `build.cmd` loses its ending too. */
function programName(word: string): string {
  const name = win32.basename(word).replace(/\.(?:exe|cmd|bat)$/i, '');
  return name === 'py' ? 'python' : name;
}

const SHELLS = wordSet('sh bash zsh dash ksh ash');

/** The program that does the work, and whether `xargs` feeds it. */
export function unwrap(words: readonly string[]): { name: string; args: string[]; fed: boolean } {
  let start = 0;
  let fed = false;
  for (let outer = ''; ; ) {
    const written = programName(words[start] ?? '');
    const name = (outer === 'rtk' && RTK_NAMES.get(written)) || written;
    const pair = WRAPPERS.get(`${name} ${words[start + 1]}`);
    const valued = (pair ?? WRAPPERS.get(name))?.split(' ');
    let next = start + (pair === undefined ? 1 : 2);
    const looksUp = name === 'command' && /^-[vV]$/.test(words[next] ?? '');
    while (valued && /^-|^\w+=/.test(words[next] ?? '')) next += valued.includes(words[next] ?? '') ? 2 : 1;
    if (name === 'timeout') next++;
    if (!valued || looksUp || next >= words.length) return { name, args: words.slice(start + 1), fed };
    fed ||= name === 'xargs';
    outer = pair === undefined ? name : '';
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

/** The source that `pwsh -Command`, `cmd /c` or `Invoke-Expression` runs. */
export function innerWindowsSource(name: string, args: readonly string[]): string | undefined {
  if (/^(?:invoke-expression|iex)$/i.test(name)) return args.at(-1);
  if (!/^(?:pwsh|powershell|cmd)$/i.test(name)) return undefined;
  const option = args.findIndex((arg) => /^(?:-c|-command|\/\/?[ck])$/i.test(arg));
  const words =
    option < 0 ? args.filter((arg) => /\s/.test(arg) && !arg.endsWith('.ps1')) : args.slice(option + 1);
  if (words.length <= 1) return words[0];
  return words.map((word) => (/\s/.test(word) ? `'${word.replaceAll("'", "''")}'` : word)).join(' ');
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
