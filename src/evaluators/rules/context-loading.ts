import { posix } from 'node:path';
import * as z from 'zod';
import { addingUp, filePath } from '../../input/fields.js';
import { coversPath } from '../../timeline/paths.js';
import type { Session } from '../../timeline/session.js';
import type { Step } from '../../timeline/step.js';
import { defineRule } from '../define.js';
import type { Findings } from '../findings.js';
import { actorOf, listOf, nothingToJudge, oneCheck, violationAt } from '../findings.js';
import { contextReads, DEFAULT_CONTEXT } from '../queries/context-files.js';
import { doubtAbout, unclearChanges } from '../queries/doubts.js';
import { precedes, type Read } from '../queries/reads.js';
import { STANDARD_FILES, standardsIn } from '../queries/standards.js';

const VIOLATIONS = {
  'no-context-loaded': { severity: 'error', settles: 'at-once', when: 'It read no context' },
  'context-loaded-after-execution': {
    severity: 'error',
    settles: 'at-once',
    when: 'It read the context only after the change',
  },
  'wrong-context-file': { severity: 'error', settles: 'at-once', when: 'It read only other context files' },
} as const;

const options = z.object({
  files: z
    .array(filePath)
    .optional()
    .describe('Any one of these. Default: Markdown under `.opencode/context/` or `docs/`.'),
  allOf: addingUp(z.array(filePath)).optional().describe('Every one of these, with a check each.'),
  byChange: z
    .record(filePath, z.union([filePath, z.array(filePath)]))
    .optional()
    .describe(
      'For a glob of changed files, their context file, or several of which one will do. The first glob that matches decides.',
    ),
});

/** One of `files` must be read before this change. With no `files`, any context will do. */
interface Due {
  change: Step;
  files: string[];
  /** The changed files that call for it, where not every change does. */
  paths?: string[];
}

export const contextLoading = defineRule({
  name: 'context-loading',
  summary: 'A context file was read before the first change',
  options,
  needs: ['text', 'fileChanges'],
  violations: VIOLATIONS,
  observes: (given) => ({ files: namesNothing(given) ? STANDARD_FILES : [], texts: [], commands: [] }),
  check(session, given) {
    const { files = [], allOf = [], byChange = {} } = given;
    const changes = session.steps.filter((step) => step.changes);
    const [change] = changes;
    const [unclear] = unclearChanges(session);
    if (!change && unclear && !contextReads(session).some(({ index }) => index < unclear.index))
      return doubtAbout(unclear);
    if (!change) return nothingToJudge('The agent changed nothing.');
    const choices = [...(files.length > 0 ? [files] : []), ...allOf.map((file) => [file])];
    const isDefault = namesNothing(given);
    const named = isDefault ? STANDARD_FILES : Object.values(byChange).flat();
    const byKind = dueByChange(changes, isDefault ? standardsIn(session.recording) : firstMatchIn(byChange));
    const due: Due[] = [
      ...choices.map((choice) => ({ change, files: choice })),
      ...byKind.filter((each) => each.files.length > 0 || choices.length === 0),
    ];
    if (due.length === 0) return nothingToJudge('The agent changed only files that need no context.');
    const context = [...contextReads(session), ...(named.length > 0 ? contextReads(session, named) : [])];
    return due.map((each) => readBefore(each, session, context));
  },
});

function namesNothing({ files = [], allOf = [], byChange }: z.output<typeof options>): boolean {
  return files.length + allOf.length === 0 && byChange === undefined;
}

type ContextFor = (path: string) => string[] | undefined;

/** A glob with no slash matches a file's name in any folder. */
function firstMatchIn(byChange: Record<string, string | string[]>): ContextFor {
  const entries = Object.entries(byChange).map(([glob, files]) => ({
    matches: coversPath(glob),
    files: [files].flat(),
  }));
  return (path) => entries.find(({ matches }) => matches(path) || matches(posix.basename(path)))?.files;
}

/** The first change that calls for each context. A file that has none of its own needs any, and an empty list none. */
function dueByChange(changes: Step[], contextFor: ContextFor): Due[] {
  const first = new Map<string, Due>();
  for (const change of changes) {
    // An export may not say which files a command changed.
    for (const path of change.changed.length > 0 ? change.changed : [undefined]) {
      const files = path === undefined ? undefined : contextFor(path);
      if (files?.length === 0) continue;
      const key = files?.join('\n') ?? '';
      const due = first.get(key) ?? (files ? { change, files, paths: [] } : { change, files: [] });
      first.set(key, due);
      if (path !== undefined && due.change === change) due.paths?.push(path);
    }
  }
  const all = [...first.values()];
  // Context that is due by name no later makes a check for any context say the same twice.
  return all.filter(
    ({ change, paths }) => paths || !all.some((other) => other.paths && other.change.index <= change.index),
  );
}

/** `context` are the reads of any context at all. */
function readBefore(
  { change, files, paths }: Due,
  session: Session,
  context: Read[],
): Findings<keyof typeof VIOLATIONS> {
  const wanted = files.length > 1 ? `one of ${listOf(files)}` : (files[0] ?? DEFAULT_CONTEXT);
  const name = `Read ${wanted} before the first change${paths ? ' that calls for it' : ''}`;
  const earlier = (read: Read): boolean => precedes(read, change);
  const reads = files.length > 0 ? contextReads(session, files) : context;
  if (reads.some(earlier)) return oneCheck(name, []);

  const others = [...new Set(context.filter(earlier).flatMap((read) => read.files))];
  const [type, what]: [keyof typeof VIOLATIONS, string] =
    reads.length > 0
      ? ['context-loaded-after-execution', 'before it had seen its context']
      : others.length > 0
        ? ['wrong-context-file', `after reading only ${listOf(others)}`]
        : ['no-context-loaded', 'without reading any context'];
  const message = `${actorOf(change)} changed ${listOf(paths ?? change.changed, 'the workspace')} ${what}. It should have read ${wanted} first.`;
  return oneCheck(name, [violationAt(change, type, message)]);
}
