import { posix } from 'node:path';
import { isTestFile, subjectNamed } from './check-names.js';
import { BUILDERS, ecosystemOfRunner, PRINTING_FORMATTERS, programName, toolNamed } from './check-tools.js';
import { hasOption, operandsOf, type ShellCommand, wordSet } from './command.js';

/** What a command checks, apart from how it is spelled. */
export interface Check {
  /** `test`, `lint`, `types`, `format`, `syntax`, `build`, or the words of a task's name. */
  subject: string;
  /** The program or script that checks. A task such as `npm test` does not say. */
  tool?: string;
  ecosystem?: string;
  /** The arguments that are left, which may narrow it. */
  args: readonly string[];
}

type Call = Pick<ShellCommand, 'name' | 'args'>;

/** Each interpreter with its ecosystem, and the flags that make it only parse a file. */
const INTERPRETERS: [name: RegExp, ecosystem: string, parses?: RegExp][] = [
  [/^(?:node|tsx|ts-node)$/, 'js', /^(?:-c|--check)$/],
  [/^(?:python[\d.]*|pypy3?|coverage)$/, 'python'],
  [/^ruby$/, 'ruby', /^-w?cw?$/],
  [/^perl$/, 'perl', /^-[wT]*c[wT]*$/],
  [/^php[\d.]*$/, 'php', /^(?:-l|--syntax-check)$/],
  [/^(?:sh|bash|zsh|dash|ksh|fish)$/, 'any', /^(?:-[a-z]*n[a-z]*|--no-?exec(?:ute)?)$/],
  [/^(?:pwsh|powershell)$/, 'any'],
  [/^luac$/, 'lua', /^-p$/],
  [/^(?:nginx|apachectl|httpd|sshd)$/, 'other', /^-t$/],
];
const INTERPRETER_VALUES = wordSet('-r --require --import --loader -W -X -d -I -ExecutionPolicy');
const NOT_A_TASK = wordSet(
  'install i add remove rm uninstall view info ls list why search init get new help',
);
/** Words between a runner and its task. */
const LEADS_TO_TASK =
  /^(?:run|run-script|run-many|affected|task|compose|exec|x|tool|workspaces|foreach|\+.+)$/;
const RUNNER_VALUES =
  wordSet(`--prefix -w --workspace workspace --filter -F -C --cwd --dir --directory -f --file
  -pl -p --project -x -j -scheme -destination -configuration --manifest-path`);
/** They run their arguments. `npx` gets here when it is written with a Windows ending. */
const LAUNCHERS = wordSet('c8 nyc dotenv xvfb-run npx pnpx');
const SETS_UP = /^(?:install|install-deps|uninstall|init|--init|autoupdate|codegen|show-report)$/;
/** Programs inside programs, as in `yarn c8 node`. */
const MAX_NESTING = 8;

/** It runs tests, a build, a linter or a formatter. */
export function isCheck(command: Call): boolean {
  return checksOf(command).length > 0;
}

/** Several for `make lint test`, and none for a command that checks nothing. */
export function checksOf({ name, args }: Call): Check[] {
  return hasOption(args, '', 'version', 'help') ? [] : checksRunBy(name, args, 0);
}

function checksRunBy(written: string, args: readonly string[], depth: number): Check[] {
  if (depth > MAX_NESTING) return [];
  const name = programName(written);
  const tool = toolNamed(name);
  if (tool) return SETS_UP.test(args[0] ?? '') ? [] : [toolCheck(tool, args)];
  const ecosystem = ecosystemOfRunner(name);
  if (ecosystem) return taskChecks(name, ecosystem, args, depth);
  const interpreter = INTERPRETERS.find(([pattern]) => pattern.test(name));
  if (interpreter) return interpretedChecks(name, interpreter, args, depth);
  if (LAUNCHERS.has(name)) {
    const start = args.findIndex((arg) => !arg.startsWith('-'));
    return start < 0 ? [] : checksRunBy(args[start] ?? '', args.slice(start + 1), depth + 1);
  }
  // The shell's own `test` compares files and strings, and `fmt` and `format` are other programs.
  return /^(?:test|fmt|format)$/.test(written) ? [] : scriptChecks(written, 'any', args);
}

function toolCheck(tool: Omit<Check, 'args'>, args: readonly string[]): Check {
  const [first = ''] = args;
  if (/^(?:format|fmt)$/.test(first)) return { ...tool, subject: 'format', args: args.slice(1) };
  const verb = /^(?:run|check|lint|ci|test|discover|analy[sz]e)$/.test(first);
  return { ...tool, args: verb ? args.slice(1) : args };
}

function taskChecks(runner: string, ecosystem: string, args: readonly string[], depth: number): Check[] {
  const places = args.flatMap((arg, at) =>
    /^-|=/.test(arg) || RUNNER_VALUES.has(arg) || takesValue(runner, args[at - 1]) ? [] : at,
  );
  const without = (taken: number[]): string[] => args.filter((_, at) => !taken.includes(at));
  if (BUILDERS.has(runner)) {
    const tasks = places.filter((at) => !/^(?:clean|run|\d+|.*\/.*)$/.test(args[at] ?? '')).slice(0, 20);
    const rest = without(tasks).filter((arg) => arg !== 'clean');
    const usual = /^[tn]ox$/.test(runner) ? 'test' : 'build';
    const names = tasks.length > 0 ? tasks.map((at) => args[at] ?? '') : [usual];
    return names.flatMap((name) => builderChecks(name, ecosystem, rest));
  }
  const lead = places.findIndex((at) => !LEADS_TO_TASK.test(args[at] ?? ''));
  const at = places[lead] ?? -1;
  const task = args[at];
  if (task === undefined || (lead === 0 && NOT_A_TASK.has(task))) return [];
  if (ecosystem === 'containers' && /^(?:run|exec)$/.test(args[places[lead - 1] ?? -1] ?? '')) {
    // The options and the image come first, so the command starts at the first program that is known.
    const inner = places.find((place) => place > at && isKnownProgram(args[place] ?? ''));
    if (inner !== undefined) return checksRunBy(args[inner] ?? '', args.slice(inner + 1), depth + 1);
    if (!args.includes('compose') && runner !== 'docker-compose') return [];
  }
  const rest = without(places.slice(0, lead + 1));
  if (isKnownProgram(task)) {
    const before = rest.slice(0, at - lead);
    const checks = checksRunBy(task, args.slice(at + 1), depth + 1);
    return checks.map((check) => ({ ...check, args: [...before, ...check.args] }));
  }
  if (/\.(?:[cm]?[jt]sx?|py|go|sh)$/.test(task)) return scriptChecks(task, ecosystem, rest);
  const subject = task === 't' ? 'test' : task === 'ci' && lead > 0 ? task : subjectNamed(task);
  if (!subject) return [];
  return [{ subject, ecosystem, args: task === 'nextest' ? rest.filter((arg) => arg !== 'run') : rest }];
}

/** Gradle's `:app:test` is `test` in one folder, and its later phases and Maven's run the tests too. */
function builderChecks(task: string, ecosystem: string, rest: string[]): Check[] {
  const folders = ecosystem === 'jvm' && task.startsWith(':') ? task.slice(1).split(':') : [task];
  const name = folders.pop() ?? '';
  const args = folders.length > 0 ? [folders.join('/'), ...rest] : rest;
  const alsoTests = ecosystem === 'jvm' && /^(?:build|check|package|verify|install)$/.test(name);
  return [subjectNamed(name) ?? name, ...(alsoTests ? ['test'] : [])].map((subject) => ({
    subject,
    ecosystem,
    args,
  }));
}

function isKnownProgram(written: string): boolean {
  const name = programName(written);
  return Boolean(toolNamed(name) ?? ecosystemOfRunner(name)) || /^(?:node|php|python[\d.]*)$/.test(name);
}

/** pnpm's `-w` and cargo's `--workspace` stand alone. */
function takesValue(runner: string, option = ''): boolean {
  return RUNNER_VALUES.has(option) && (runner === 'npm' || !/^(?:-w|--workspace)$/.test(option));
}

function interpretedChecks(
  name: string,
  [, ecosystem, parses]: (typeof INTERPRETERS)[number],
  written: readonly string[],
  depth: number,
): Check[] {
  const args = name === 'coverage' ? written.slice(1) : written;
  const found = args.findIndex((arg, at) => !/^-/.test(arg) && !INTERPRETER_VALUES.has(args[at - 1] ?? ''));
  const own = found < 0 ? args : args.slice(0, found);
  const [script = '', ...rest] = args.slice(own.length);
  if (own.some((arg) => parses?.test(arg)))
    return [{ subject: 'syntax', tool: name, ecosystem, args: args.slice(own.length) }];
  if (own.includes('--test'))
    return [{ subject: 'test', tool: 'node', ecosystem, args: args.filter((arg) => arg !== '--test') }];
  if (own.includes('--run')) return taskChecks('npm', ecosystem, ['run', script, ...rest], depth);
  if (own.includes('-m')) return checksRunBy(script, rest, depth + 1);
  if (ecosystem !== 'any' && own.some((arg) => /^(?:-[ecp]|--eval)$/.test(arg))) return [];
  const program = programName(script).replace(/\.[cm]?js$/, (ending) =>
    /node_modules/.test(script) ? '' : ending,
  );
  if (toolNamed(program) || ecosystemOfRunner(program)) return checksRunBy(program, rest, depth + 1);
  if (script.endsWith('.py') && rest[0] === 'test')
    return [{ subject: 'test', tool: program, ecosystem, args: rest.slice(1) }];
  return scriptChecks(script, ecosystem, rest);
}

function scriptChecks(path: string, ecosystem: string, args: readonly string[]): Check[] {
  if (isTestFile(path)) return [{ subject: 'test', ecosystem, args: [path, ...args] }];
  const [file = '', folder = ''] = path.split(/[\\/]/).reverse();
  const subject = subjectNamed(file.replace(/(?<=.)\.\w+$/, '')) ?? subjectNamed(folder);
  // `format_date.py` is more likely a module than a formatter.
  if (!subject || (subject !== 'format' && /\bformat\b/.test(subject))) return [];
  return [{ subject, tool: posix.normalize(path.replaceAll('\\', '/')), args }];
}

/** It rewrites the files that it checks. */
export function repairs(command: Call): boolean {
  const { args } = command;
  const fixes =
    /^(?:--(?:fix|write|apply(?:-unsafe)?|in-place|auto-?correct(?:-all)?|update(?:-?snapshots?)?)|-u)$/i;
  const checks = checksOf(command);
  if ((checks.length > 0 ? checks.flatMap((check) => check.args) : args).some((arg) => fixes.test(arg)))
    return true;
  const words = [command.name, ...operandsOf(args)].filter((word) => !word.includes('/'));
  if (words.some((word) => /(?:^|[:_-])(?:fix|write|apply)$|[a-z]Apply$/.test(word))) return true;
  return checks.some(({ subject, tool = '' }) => {
    if (tool === 'rubocop') return hasOption(args, 'aA');
    if (!/\bformat\b/.test(subject)) return false;
    if (PRINTING_FORMATTERS.has(tool)) return args.includes('-w') || args.includes('-i');
    return ![...args, command.name].some((arg) => ONLY_LOOKS.test(arg));
  });
}

const ONLY_LOOKS =
  /^--?(?:check|diff|dry-?run|test|lint|verify|list-different|set-exit-if-changed)|^-c$|(?:^|[:_-])(?:check|verify|ci|lint)(?:$|[:_.-])|[a-z]Check$/;
