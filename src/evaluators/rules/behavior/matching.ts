import { isDeepStrictEqual } from 'node:util';
import picomatch from 'picomatch';
import { compilePattern, matchEach } from '../../../input/pattern.js';
import { ourArgument, toolsMeantBy } from '../../../opencode/vocabulary.js';
import { fileTargets, listsFolder, skillNamesOf } from '../../../timeline/calls.js';
import { workspacePath } from '../../../timeline/paths.js';
import type { Session } from '../../../timeline/session.js';
import { commandText } from '../../../timeline/shell/command.js';
import type { Step } from '../../../timeline/step.js';
import { currentToolName } from '../../../timeline/tools.js';
import { matchesWildcards } from '../../queries/wildcards.js';
import { type ArgumentPattern, type CallPattern, isWrittenAsRegularExpression } from './options.js';

/** A command that exits non-zero was still used, unless the shell could not start it. */
export function succeeded({ tool, call: { data } }: Step): boolean {
  if (data.status === 'failed')
    return data.exitCode !== undefined && data.exitCode !== 126 && data.exitCode !== 127;
  return data.status === 'completed' && tool !== 'invalid';
}

/** Whether the call is one of the tool that a case names, whichever tools the model was given. */
export function isTool(step: Step, written: string): boolean {
  const wanted = currentToolName(written);
  if (step.call.data.wrapper) return wanted === step.tool;
  if (toolsMeantBy(wanted).some((name) => matchesWildcards(name, step.tool))) return true;
  if (wanted === 'list') return step.tool === 'read' && listsFolder(step.call);
  if (step.tool !== 'apply_patch' || (wanted !== 'write' && wanted !== 'edit')) return false;
  const targets = fileTargets(step.call);
  return targets.length === 0 || targets.some(({ added = false }) => added === (wanted === 'write'));
}

export function callsMatching(session: Session, { tool, args = {} }: CallPattern): Step[] {
  let steps = session.allSteps.filter((step) => isTool(step, tool));
  for (const [name, pattern] of Object.entries(args)) {
    const values = steps.map((step) => valuesOf(step, name, session.recording.directory));
    const matched = matchValues(values.flat(), pattern, isPathName(name));
    let next = 0;
    steps = steps.filter((_, position) => {
      const start = next;
      next += values[position]?.length ?? 0;
      return matched.slice(start, next).includes(true);
    });
  }
  return steps;
}

/** The tries whose lost arguments may have matched the pattern. */
export function triesInDoubt(session: Session, { tool, args = {} }: CallPattern): Step[] {
  return session.allSteps.filter((step) => {
    const { parameters, knownParameters } = step.call.data;
    if (!knownParameters || !isTool(step, tool)) return false;
    const whole = Object.fromEntries(knownParameters.map((name) => [name, parameters[name]]));
    const known = Object.entries(args).filter(([name]) => argumentOf(step, name, whole) !== undefined);
    return callsMatching(session, { tool, args: Object.fromEntries(known) }).includes(step);
  });
}

/** The first program that the pattern names and that a later one follows, which may have set the exit code. */
export function outlivedProgram({ commands }: Step, { args }: CallPattern): string | undefined {
  if (args?.command === undefined) return undefined;
  const last = commands.findLastIndex(({ name }) => !/^(?:echo|printf)$/.test(name));
  const earlier = commands.slice(0, Math.max(0, last)).map(commandText);
  return earlier[matchValues(earlier, args.command, false).indexOf(true)];
}

function isPathName(name: string): boolean {
  return /^(?:file_?)?path$|^workdir$/i.test(name);
}

/** The forms of an argument that a pattern may match: a path also from the root, a command line also by command. */
function valuesOf(step: Step, name: string, root: string | undefined): unknown[] {
  if (step.tool === 'skill' && (name === 'name' || name === 'id')) return skillNamesOf(step.call);
  const value = argumentOf(step, name, step.call.data.parameters);
  if (value === undefined) return isPathName(name) && step.tool === 'apply_patch' ? step.targets : [];
  if (Array.isArray(value)) return [value, ...value];
  if (typeof value !== 'string') return [value];
  if (name === 'command') return [value, ...step.commands.map(commandText)];
  return isPathName(name) ? [value, workspacePath(value, root)] : [value];
}

/** By either version's name for it. */
function argumentOf({ tool }: Step, name: string, parameters: Record<string, unknown>): unknown {
  const value = valueAt(parameters, name);
  return value === undefined ? valueAt(parameters, ourArgument(tool, name)) : value;
}

/** `file_path` finds `filePath`, and `issue.title` looks inside an object. */
function valueAt(parameters: Record<string, unknown>, name: string): unknown {
  if (Object.hasOwn(parameters, name)) return parameters[name];
  const plain = (key: string): string => key.replace(/[-_]/g, '').toLowerCase();
  return name.split('.').reduce<unknown>((value, key) => {
    const entries = typeof value === 'object' && value !== null ? Object.entries(value) : [];
    return entries.find(([own]) => plain(own) === plain(key))?.[1];
  }, parameters);
}

function matchValues(values: unknown[], pattern: ArgumentPattern, isPath: boolean): boolean[] {
  const texts = values.map((value) => (typeof value === 'string' ? value : JSON.stringify(value)));
  if (typeof pattern === 'number' || typeof pattern === 'boolean')
    return texts.map((text) => text === String(pattern));
  const test =
    typeof pattern !== 'string'
      ? pattern
      : isWrittenAsRegularExpression(pattern)
        ? { matches: pattern }
        : { glob: pattern };
  const { contains, glob, matches } = test;
  const searched = matches === undefined ? undefined : matchEach(compileArgumentPattern(matches), texts);
  const pathGlob =
    isPath && glob
      ? picomatch(glob.replace(/^\.\//, ''), { dot: true, basename: !glob.includes('/') })
      : undefined;
  return texts.map(
    (text, position) =>
      (!('equals' in test) || isDeepStrictEqual(values[position], test.equals)) &&
      (contains === undefined || text.includes(contains)) &&
      (glob === undefined || text === glob || (pathGlob ? pathGlob(text) : matchesWildcards(glob, text))) &&
      (searched?.[position] ?? true),
  );
}

/** Here the slashes are the mark of a regular expression, so `/src/.*\.ts/` loses them although it holds one. */
export function compileArgumentPattern(written: string, flags = ''): RegExp {
  return compilePattern(/^\/.+\/$/s.test(written) ? `(?:${written.slice(1, -1)})` : written, flags);
}

export function describePattern({ tool, args, status, output }: CallPattern): string {
  const call = args && Object.keys(args).length > 0 ? `${tool} with ${JSON.stringify(args)}` : tool;
  const ending = [status && `status ${status}`, output && `output ${JSON.stringify(output)}`].filter(Boolean);
  return ending.length > 0 ? `${call} (${ending.join(', ')})` : call;
}

/** `coder` and `code/coder` name the same agent, in any letter case. */
export function sameName(a: string, b: string): boolean {
  const [first, second] = [a, b].map((name) => `/${name.toLowerCase().replace(/^@|\.md$|[-_ ]/g, '')}`) as [
    string,
    string,
  ];
  return first.endsWith(second) || second.endsWith(first) || matchesWildcards(second, first);
}
