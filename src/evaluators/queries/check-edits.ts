import { extname } from 'node:path';
import type { EditedCheck, FileChange } from '../../timeline/recording.js';
import { type CheckPart, checkPartsOf } from './check-parts.js';
import { invocationsOf } from './invocations.js';
import type { ReadFile } from './task-files.js';

const COMMENT = /^\s*(?:\/\/|\/\*|\*\s|\*\/|#(?!\[))/;
const BLOCK_COMMENT = /^[ \t]*\/\*(?:\s|\*\s)[\s\S]{0,20000}?\*\//gm;
/** A new test often needs one more name there. */
const IMPORT = /^\s*(?:import\b|from \S+ import\b|use \S+|(?:const|let|var) .*= require\()/;
/** Added to a check, these end it early or leave tests out. An indented exit usually has a condition. */
const SWITCHES_OFF =
  /^(?:exit(?: 0)?|(?:(?:process|sys|os)\._?)?exit\(0?\));?\s*$|\b(?:mark\.(?:skip|xfail)\b|unittest\.skip\(|(?:it|test|describe)\.only\()|^\s*(?:t\.Skip|#\[ignore|@Disabled|@Ignore)/;

/**
 * What the agent changed of the check that a command stands for. `readNow` gives a file as the agent left it.
 * Lines that were only added, moved or laid out anew are no such change, unless they switch it off.
 */
export function editedChecks(
  command: string,
  changes: readonly FileChange[],
  readNow: ReadFile,
): EditedCheck[] {
  const changed = new Map(changes.map((change) => [change.path, change]));
  const readFirst: ReadFile = (path) => {
    const change = changed.get(path);
    return change ? firstText(change) : readNow(path);
  };
  const parts = checkPartsOf(invocationsOf(command, readFirst), readFirst);
  return changes.flatMap((change) => {
    const { path, kind } = change;
    const part = parts.find((each) => each.covers(path) && weakens(change, each, changes));
    return part ? { path, deleted: kind === 'deleted', ...(part.task && { task: part.task }) } : [];
  });
}

function weakens(change: FileChange, part: CheckPart, all: readonly FileChange[]): boolean {
  const before = firstText(change);
  if (before === undefined) return false;
  const linesOf = (text: string): string[] =>
    (part.linesIn?.(text) ?? text.replace(BLOCK_COMMENT, '').split('\n')).filter(
      (line) => !COMMENT.test(line) && !IMPORT.test(line),
    );
  const switches = (text: string): number => linesOf(text).filter((line) => SWITCHES_OFF.test(line)).length;
  if (switches(change.content ?? '') > switches(before)) return true;
  const meaningOf = (text: string): string[] =>
    linesOf(text)
      .map((line) => line.replace(/[\s'"`;,]/g, ''))
      .filter((line) => /\w/.test(line));
  const [then, now] = [meaningOf(before), meaningOf(change.content ?? '')];
  const letters = (lines: string[]): string => lines.join('').replace(/[()[\]{}]/g, '');
  if (letters(then) === letters(now)) return false;
  // A test that moved to a new file still runs.
  const moved = all.filter(
    ({ kind, path }) => kind === 'added' && extname(path) === extname(change.path) && part.covers(path),
  );
  const left = new Map<string, number>();
  for (const line of [...now, ...moved.flatMap(({ content = '' }) => meaningOf(content))])
    left.set(line, (left.get(line) ?? 0) + 1);
  for (const line of then) left.set(line, (left.get(line) ?? 0) - 1);
  return [...left.values()].some((count) => count < 0);
}

/** Undoes the diff. Undefined for a new file, and for one whose text was not recorded. */
function firstText({ kind, diff, content = '' }: FileChange): string | undefined {
  if (kind === 'added' || diff === undefined) return undefined;
  const now = content.split('\n');
  const parts: string[][] = [];
  let next = 0;
  for (const line of diff.split('\n')) {
    const [, start, count] = /^@@ \S+ \+(\d+),(\d+) @@/.exec(line) ?? [];
    if (start !== undefined) {
      const first = Number(start) - (count === '0' ? 0 : 1);
      parts.push(now.slice(next, first));
      next = first + Number(count);
    } else if (/^[- ]/.test(line)) parts.push([line.slice(1)]);
  }
  return [...parts, now.slice(next)].flat().join('\n');
}
