import { PRINTING_FORMATTERS } from './check-tools.js';
import { isCheck } from './checks.js';
import { gitAction, hasOption, operandsOf, type ShellCommand, wordSet } from './command.js';
import { isHarmless } from './reading.js';
import { deletes, filesWritten, inlineCode, seemsToWrite } from './writing.js';

const PACKAGERS = wordSet(
  'npm pnpm yarn bun deno cargo go composer poetry uv pdm pipenv bundle dotnet flutter dart',
);
const TASK_RUNNERS = wordSet(
  'make just task turbo nx rake mix gradle gradlew mvn mvnw hatch terraform tofu zig swift',
);
/** Formatters that write unless they are told only to check. The others take `--write` or the like. */
const FORMATTERS = wordSet('black isort rustfmt shfmt stylua ktfmt pint csharpier swiftformat');
const FORMAT_TASK =
  /(?:^|[:_-])(?:format|fmt|fix|prettier|prettify)(?:$|[:_-])|^spotless:?apply$|^ktlintFormat$/i;
const RUNNER_VALUES = ['--prefix', '-w', '--workspace', '--filter', '-F', '-C', '--cwd', '--dir'];

/** What these do to a project's files is in their words, or is nothing, or is output that git ignores. */
const ORDINARY =
  wordSet(`git gh glab hg svn jj pip pip3 pipx conda mamba gem rustup nvm fnm pyenv mise asdf brew
  apt apt-get dpkg dnf yum pacman apk winget choco scoop docker docker-compose podman kubectl helm systemctl
  journalctl service launchctl curl wget http ssh scp ping dig nslookup nc netstat ss lsof ip ifconfig ipconfig kill
  pkill killall pgrep taskkill tasklist top free uptime nproc lscpu sw_vers nvidia-smi wait jobs disown timeout
  mkdir mktemp chmod chown tee tar unzip zip gzip psql mysql sqlite3 redis-cli mongosh open xdg-open code where whereis man
  clear yes bc tput shopt ulimit umask alias hash local declare shift return break continue trap deactivate sync
  prettier gofmt ruff vite next astro ng uvicorn flask gunicorn serve http-server openssl pbcopy clip`);
const ORDINARY_MODULES = wordSet('pip venv json.tool http.server uvicorn flask');

/** `python -m black` is `black`. */
export function asRun(command: ShellCommand): ShellCommand {
  const { name, args } = command;
  const module = /^python[\d.]*$/.test(name) ? args.indexOf('-m') : -1;
  return module < 0 ? command : { ...command, name: args[module + 1] ?? '', args: args.slice(module + 2) };
}

function taskOf({ args }: ShellCommand): string {
  const [first = '', second = ''] = operandsOf(args, RUNNER_VALUES);
  return /^(?:run|run-script|task)$/.test(first) ? second : first;
}

/** It rewrites source files to a style. */
export function formats(written: ShellCommand): boolean {
  const command = asRun(written);
  const { name, args } = command;
  const onlyChecks =
    /(?:^-+|[:_-])(?:check(?:-only)?|diff|dry-run|verify(?:-no-changes)?|test|ci|help|version)$/;
  if (args.some((arg) => onlyChecks.test(arg)) || isHarmless(command)) return false;
  if (PRINTING_FORMATTERS.has(name)) return hasOption(args, 'wi', 'write', 'in-place');
  if (name === 'rubocop') return hasOption(args, 'aA', 'autocorrect', 'auto-correct');
  if (FORMATTERS.has(name) || hasOption(args, '', 'fix', 'write')) return true;
  const hasTasks =
    PACKAGERS.has(name) || TASK_RUNNERS.has(name) || /^(?:ruff|dprint|php-cs-fixer)$/.test(name);
  if (hasTasks && taskOf(command) === 'prettier') return hasOption(args, 'w') || args.at(-1) === 'prettier';
  return hasTasks && FORMAT_TASK.test(taskOf(command));
}

function installs(command: ShellCommand): boolean {
  const adds = /^(?:install|i|ci|add|remove|rm|uninstall|require|get|sync|lock|update|)$/.test(
    taskOf(command),
  );
  return (
    PACKAGERS.has(command.name) &&
    adds &&
    !hasOption(command.args, 'gv', 'global', 'version', 'help', 'dry-run')
  );
}

/** It adds a package to the project's manifest, or takes one from it. */
export function changesPackages(command: ShellCommand): boolean {
  const isTool = /^(?:cargo|go)$/.test(command.name) && taskOf(command) === 'install';
  return installs(command) && !isTool && operandsOf(command.args, RUNNER_VALUES).length > 1;
}

/** All that the command line changes is the work of a formatter, a package manager or git, and not the agent's. */
export function isUpkeep(commands: readonly ShellCommand[]): boolean {
  const keepsUp = (command: ShellCommand): boolean => {
    const git = gitAction(command);
    if (command.outputs.length > 0) return false;
    return git ? !/^(?:apply|mv|rm)$/.test(git.action) : formats(command) || installs(command);
  };
  return (
    commands.some(keepsUp) &&
    commands.every((command) => keepsUp(command) || isHarmless(command) || isCheck(command))
  );
}

const CACHES =
  '__pycache__ *.pyc .pytest_cache .mypy_cache .ruff_cache .coverage coverage htmlcov test-results .vite .turbo';
const BUILDS = 'dist build out target .next .nuxt .svelte-kit *.egg-info *.tsbuildinfo';
const PACKAGES =
  'node_modules package-lock.json pnpm-lock.yaml yarn.lock bun.lock bun.lockb uv.lock poetry.lock';

/** The usual names of what it generates. */
export function outputsOf(command: ShellCommand): string[] {
  const { name } = command;
  if (installs(command)) return PACKAGES.split(' ');
  const serves = /^(?:dev|start)$/.test(taskOf(command)) && PACKAGERS.has(name);
  if (!serves && !isCheck(command) && !/^python[\d.]*$/.test(name)) return [];
  const builds =
    /^(?:tsc|webpack|rollup|tsup|make|cmake|cargo|mvnw?|gradlew?)$/.test(name) ||
    /build|compile/.test(`${name} ${taskOf(command)}`);
  return `${CACHES}${builds ? ` ${BUILDS}` : serves ? ' .next .nuxt .svelte-kit' : ''}`.split(' ');
}

/** The new folder that it fills: a clone, an environment, a project from a template. */
export function folderFilled(written: ShellCommand): string | undefined {
  const command = asRun(written);
  const git = gitAction(command);
  const valued = ['--template', '-t', '-b', '--branch', '--depth', '--python', '--name'];
  const [first, second, third] = operandsOf(git?.args ?? command.args, valued);
  if (git?.action === 'clone') return second ?? first?.replace(/^.*[/:]|\.git$/g, '');
  if (git) return git.action === 'worktree' && first === 'add' ? second : undefined;
  if (/^(?:venv$|virtualenv$|create-)/.test(command.name)) return first;
  if (!PACKAGERS.has(command.name)) return undefined;
  if (first === 'venv') return second ?? '.venv';
  return first === 'create' ? third : first === 'new' && command.name === 'cargo' ? second : undefined;
}

/** Its words tell what it does to files. Those of a script or of an unknown program do not. */
export function isUnderstood(written: ShellCommand): boolean {
  const command = asRun(written);
  const { name, args } = command;
  if (command !== written) return ORDINARY_MODULES.has(name) || isCheck(written) || formats(written);
  if (isHarmless({ ...command, outputs: [] }) || hasOption(args, '', 'version', 'help')) return true;
  if (args.length === 1 && /^(?:-[vVh]|-?version)$/.test(args[0] ?? '')) return true;
  const code = inlineCode(command);
  if (code !== undefined) return !/subprocess|child_process|os\.system|Bun\.(?:spawn|\$)/.test(code);
  if (/^(?:source|\.)$/.test(name)) return /activate|env|rc$|profile$|nvm\.sh$/.test(args[0] ?? '');
  if (/^activate(?:\.ps1)?$/i.test(name)) return true;
  if (/^(?:bun|deno)$/.test(name) && /\.[cm]?[jt]sx?$/.test(taskOf(command))) return isCheck(command);
  return (
    [ORDINARY, PACKAGERS, TASK_RUNNERS, FORMATTERS, PRINTING_FORMATTERS].some((names) => names.has(name)) ||
    filesWritten({ ...command, outputs: [] }).length > 0 ||
    [deletes, seemsToWrite, isCheck, formats, folderFilled].some((test) => test(command))
  );
}
