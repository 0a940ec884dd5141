import { posix } from 'node:path';
import { workspacePath } from '../../timeline/paths.js';
import { echoedScripts, outputShowsNoStart } from '../../timeline/shell/check-output.js';
import { toolNamed } from '../../timeline/shell/check-tools.js';
import { type Check, checksOf } from '../../timeline/shell/checks.js';
import { type ShellCommand, wordSet } from '../../timeline/shell/command.js';
import { commandsOf } from '../../timeline/shell/parse.js';

/** A check with the part of the project that one run of it took in. */
export interface Reach extends Omit<Check, 'args'> {
  folder: string;
  /** From the workspace's root. With none, it took in the whole folder. */
  paths: string[];
  /** Options that leave something out, with their values. */
  filters: string[];
  /** What a task turned out to run. */
  runs: Reach[];
  /** It was the wrong command for this project or folder. */
  unstarted: boolean;
}

const FOLDER_OPTIONS = wordSet('--prefix -C --cwd --dir --directory');
/** Options whose value picks what is checked. */
const PICKS =
  /^(?:-[kmtgeFfpxw]|-run|-pl|workspace|-Dtest|--(?:filter|grep|tests?|test-?(?:name|path)\S*|ignore\S*|exclude\S*|deselect|select|skip|only|project|package|workspace|shard|spec|example|tags?|group|testsuite|bin|rule|disable))$/i;
/** Options that check a part, or nothing. */
const LEAVES_OUT =
  /^(?:-h|-V|-version|-short|-list|-D\S*skip\S*|--(?:co|collect-only|list\S*|show-?[cC]onfig|print-config|init|dry-?run|just-print|no-run|noCheck|lf|last-failed|only-?\S+|changed\S*|staged|lib|doc|exit-zero|if-present))$/;
/** Options whose value says how to check, and is no path to check. */
const SETTINGS =
  /^-[cjopr]$|^--?(?:\S*(?:config|reporter|report|format|output|timeout|workers|threads|level|file|path|version|dir)|tb|ext|cov|env|environment|pool|target|features|tags|require|import|verbosity|logger|mode|browser)$/i;
/** Where a project keeps all its tests. */
const TEST_ROOT = /^(?:\.\/)?(?:tests?|spec|__tests__)\/?$/;
const MAIN_CONFIG = /^(?:\.\/)?tsconfig\.json$|\.sln$/;
const MAX_PARTS = 100;

/** `commands` are the checks of one command line, and `output` is what it printed. */
export function reachesOf(commands: ShellCommand[], output: string, root: string | undefined): Reach[] {
  const reaches = commands.slice(0, MAX_PARTS).flatMap((command) => {
    const checks = checksOf(command);
    // One that only the `commands` option lists may do anything, so each of its words counts.
    const listed = {
      subject: [command.name, ...command.args.filter((arg) => !arg.startsWith('-'))].join(' '),
    };
    return (checks.length > 0 ? checks : [{ ...listed, args: command.args }]).map((check) =>
      reachOf(check, command.directory, root),
    );
  });
  const [only] = reaches;
  if (!only || reaches.length > 1) return reaches;
  const scripts = only.tool === undefined ? echoedScripts(output) : [];
  const runs = scripts
    .flatMap((script) => commandsOf(script, only.folder))
    .flatMap((command) => checksOf(command).map((check) => reachOf(check, command.directory, root)));
  return [{ ...only, runs, unstarted: outputShowsNoStart(output) }];
}

function reachOf({ args, ...check }: Check, directory: string, root: string | undefined): Reach {
  const words = args.slice(0, MAX_PARTS).flatMap(
    (arg) =>
      /^(-[^=]+)=(.*)$/
        .exec(arg)
        ?.slice(1)
        .map((part, at) => (at ? `=${part}` : part)) ?? arg,
  );
  const operands: string[] = [];
  const filters: string[] = [];
  let folder = workspacePath(directory, root);
  for (let at = 0; at < words.length; at++) {
    const word = words[at] ?? '';
    const next = words[at + 1]?.startsWith('-') ? undefined : words[at + 1]?.replace(/^=/, '');
    if (next !== undefined && FOLDER_OPTIONS.has(word)) folder = workspacePath(next, root, folder);
    else if (next !== undefined && picks(word, check)) filters.push(`${word} ${next}`);
    else if (next === undefined || !isSetting(word, check)) {
      if (leavesOut(word, check)) filters.push(word);
      else if (!/^[-=]|^\w+=|^(?:\d+|auto|true|false)$/.test(word)) operands.push(word);
      continue;
    }
    at++;
  }
  const paths = operands.map((operand) =>
    (check.subject === 'test' && TEST_ROOT.test(operand)) || MAIN_CONFIG.test(operand)
      ? folder
      : workspacePath(posix.normalize(operand.replace(/\/?\.\.\.$|\/$/, '') || '.'), root, folder),
  );
  // `test:unit` is a part of `test`, which an end-to-end suite seldom is.
  const unit = check.subject === 'test unit';
  return {
    ...check,
    subject: unit ? 'test' : check.subject,
    folder,
    paths,
    filters: unit ? [...filters, 'unit'] : filters,
    runs: [],
    unstarted: false,
  };
}

function picks(option: string, { tool, ecosystem, subject }: Omit<Check, 'args'>): boolean {
  if (subject === 'format' || (ecosystem === 'python' && /^-[xp]$/.test(option))) return false;
  if (tool === 'tsc') return false;
  return option !== '-W' && PICKS.test(option);
}

function isSetting(option: string, { tool, ecosystem }: Omit<Check, 'args'>): boolean {
  if (tool === 'tsc' && option === '-p') return false;
  return option === '-W' || (option === '-v' && ecosystem === 'dotnet') || SETTINGS.test(option);
}

function leavesOut(option: string, { tool, ecosystem = '' }: Omit<Check, 'args'>): boolean {
  if (option === '-n') return tool === undefined && ecosystem === 'any';
  // There it prints the version. Elsewhere it is "verbose".
  if (option === '-v') return /^(?:js|jvm|ruby)$/.test(ecosystem);
  return LEAVES_OUT.test(option) || /^-k./.test(option);
}

/** The first run checked all that the second did. */
export function covers(wide: Reach, part: Reach): boolean {
  if (isSameCheck(wide, part) && takesIn(wide, part)) return true;
  if (wide.runs.some((run) => covers(run, part))) return true;
  return part.runs.length > 0 && part.runs.every((run) => covers(wide, run));
}

function isSameCheck(wide: Reach, part: Reach): boolean {
  if (wide.subject !== part.subject) return false;
  if (part.unstarted) return true;
  if (wide.tool !== undefined && part.tool !== undefined) return isSameTool(wide.tool, part.tool);
  const [task, other] = wide.tool === undefined ? [wide, part] : [part, wide];
  // A task is taken to run its ecosystem's tool, unless it showed which tools it runs.
  if (other.tool !== undefined && (!other.ecosystem || task.runs.some(({ tool = '' }) => toolNamed(tool))))
    return false;
  return task.ecosystem === other.ecosystem || task.ecosystem === 'any' || other.ecosystem === 'any';
}

/** A script that is started by its own name has lost its folder. */
function isSameTool(a: string, b: string): boolean {
  return `/${a}`.endsWith(`/${b}`) || `/${b}`.endsWith(`/${a}`);
}

function takesIn(wide: Reach, part: Reach): boolean {
  if (!wide.filters.every((filter) => part.filters.includes(filter))) return false;
  if (part.unstarted && wide.paths.length === 0) return true;
  const places = ({ paths, folder }: Reach): string[] => (paths.length > 0 ? paths : [folder]);
  const holds = (outer: string, inner: string): boolean =>
    outer === '.' || outer === inner || (inner.startsWith(outer) && /[/:]/.test(inner[outer.length] ?? ''));
  return places(part).every((inner) => places(wide).some((outer) => holds(outer, inner)));
}
