import type * as z from 'zod';
import type { Problem } from '../../../input/problem.js';
import type { Entry } from '../../../input/written.js';
import { brokenLineOf } from '../../project/front-matter.js';
import type { Page } from './sources.js';

/** A part of the project that OpenCode went on without. `file` is absolute, or no file. */
export interface Finding extends Problem {
  /** Without it the agent is another one, or has lost a restriction. */
  stops: boolean;
}

export type Place = Pick<Problem, 'file' | 'line'>;

export const stop = ({ file, line }: Place, message: string): Finding => ({
  file,
  line,
  message,
  stops: true,
});

export const note = (place: Place, message: string): Finding => ({ ...stop(place, message), stops: false });

export const quoted = (names: string[]): string => names.map((name) => `"${name}"`).join(', ');

/** That of the deepest part of the path that the front matter has. */
export function placeIn({ file, entries }: Page, path: readonly PropertyKey[]): Place {
  let line = 1;
  let members: Pick<Entry, 'key' | 'line' | 'value'>[] = entries;
  for (const key of path) {
    const member = members.find((each) => each.key === String(key));
    if (!member) break;
    const { value } = member;
    line = member.line;
    const items = value.kind === 'list' ? value.items : [];
    members =
      value.kind === 'map'
        ? value.entries
        : items.map((item, at) => ({ key: `${at}`, line: item.line, value: item }));
  }
  return { file, line };
}

/** Why OpenCode would skip a file, of which it says nothing. */
export function faultOf(page: Page, keys: z.ZodType): Problem | undefined {
  const { file, text, frontMatter, values } = page;
  const line = brokenLineOf(frontMatter);
  if (line) return { file, line, message: 'Its front matter is not valid YAML.' };
  if (/^---\s*\n/.test(text) && !text.includes('\n---'))
    return { file, line: 1, message: 'Its front matter has no closing `---`.' };
  const [issue] = keys.safeParse(values).error?.issues ?? [];
  if (!issue) return undefined;
  const key = String(issue.path[0]);
  const cure = keys.meta()?.[key] ?? 'Correct it.';
  const fault = values[key] === null ? 'is empty. Fill it in, or remove it.' : `has a wrong value. ${cure}`;
  return { ...placeIn(page, issue.path), message: `"${issue.path.join('.')}" ${fault}` };
}

/** OpenCode's own errors may repeat what a config gave a program, which may be a key. */
export function withoutValues(text: string, given: unknown): string {
  if (typeof given === 'string') return given.length < 8 ? text : text.replaceAll(given, '…');
  return typeof given === 'object' ? Object.values(given ?? {}).reduce(withoutValues, text) : text;
}
