import * as z from 'zod';
import { groupBy } from '../../input/groups.js';
import { isInside } from '../../input/paths.js';
import { fileTargets, textParameter } from '../../timeline/calls.js';
import { isOutside, workspacePath } from '../../timeline/paths.js';
import type { Recording } from '../../timeline/recording.js';
import { Session } from '../../timeline/session.js';
import { isHarmless } from '../../timeline/shell/reading.js';
import { isUnended, type Step } from '../../timeline/step.js';
import { runsProgram, WRITE_TOOLS } from '../../timeline/tools.js';
import { changesOf, patched } from './changes.js';
import type { TurnDiff } from './diffs.js';
import type { FlatSession } from './flat-session.js';

/** `more`: the patch was cut short. */
const keptDiff = z.object({
  patch: z.string().optional(),
  status: z.string().optional(),
  more: z.boolean().optional(),
});
/** `filediff` and `exists` are from OpenCode 1. */
const kept = z.object({
  files: z.array(keptDiff).optional().catch(undefined),
  filediff: keptDiff.optional().catch(undefined),
  exists: z.boolean().optional().catch(undefined),
});
type Kept = z.infer<typeof kept>;

/**
 * OpenCode 2 exports the diffs of `edit` and `patch`, and where snapshots were on, the names of the files that each
 * reply changed. A file that something else may have changed is listed with no text.
 */
export function flatChanges(
  { messages, snapshots }: FlatSession,
  recording: Recording,
): Pick<Recording, 'fileChanges' | 'snapshots'> {
  const parts = messages.flatMap((message) => message.parts).filter((part) => part.type === 'tool');
  const keptFor = new Map(parts.map(({ state }) => [state.input, kept.parse(state.metadata ?? {})]));
  const { steps } = new Session(recording);
  const replies = groupBy(steps, ({ call }) => call.data.messageId);
  const files = new KnownFiles(recording.directory);
  let isWatched = snapshots.size > 0;
  for (const { info } of messages) {
    const own = (replies.get(info.id) ?? []).filter(({ ran }) => ran);
    const programs = own.filter(mayChangeAnything);
    const listed = snapshots.get(info.id);
    const written = own
      .filter(({ tool, call }) => WRITE_TOOLS.includes(tool) && call.data.status === 'completed')
      .flatMap((step) => files.write(step, keptFor.get(step.call.data.parameters) ?? {}, listed));
    for (const step of programs) {
      // Snapshots miss what happens between two replies.
      const isSeen = listed !== undefined && step.call.data.endedAt === undefined && !outlasts(step);
      isWatched &&= isSeen;
      files.doubt(step, isSeen);
    }
    isWatched &&= listed !== undefined || written.length === 0;
    const [only, another] = programs;
    const removed =
      only?.commands.length === 1 && !another && only.call.data.exitCode === 0 ? only.deleted : [];
    for (const file of listed ?? [])
      if (!written.includes(file) && removed.some((path) => isInside(path, file))) files.remove(file);
      else if (!written.includes(file) || programs.length > 0) files.forget(file);
  }
  // A rule takes a snapshot to tell what became of each file.
  return { fileChanges: changesOf(files.diffs), snapshots: isWatched && files.unsure.size === 0 };
}

function mayChangeAnything({ tool, commands }: Step): boolean {
  return tool === 'task' || (runsProgram(tool) && !(commands.length > 0 && commands.every(isHarmless)));
}

function outlasts(step: Step): boolean {
  return step.call.data.parameters.background === true || isUnended(step);
}

class KnownFiles {
  readonly diffs: TurnDiff[] = [];
  /** Something may have made, changed or deleted these, and the export does not show which. */
  readonly unsure = new Set<string>();
  private readonly texts = new Map<string, string | undefined>();
  /** No snapshot showed their writing, as when git ignores them. */
  private readonly unlisted = new Set<string>();

  constructor(private readonly directory: string | undefined) {}

  /** Gives the files that the call wrote. */
  write({ tool, call }: Step, { files, filediff, exists }: Kept, listed: string[] = []): string[] {
    const targets = fileTargets(call);
    const diffed = targets.filter(({ moved }) => !moved);
    const diffs = files ?? (filediff ? [filediff] : []);
    return targets.map((target, position) => {
      const file = workspacePath(target.path, this.directory);
      if (isOutside(file, this.directory) && !listed.includes(file)) return file;
      if (!listed.includes(file)) this.unlisted.add(file);
      const diff = diffs.length === diffed.length ? diffs[diffed.indexOf(target)] : undefined;
      const patch = diff?.more ? undefined : diff?.patch;
      if (target.deleted) this.remove(file, patch);
      else if (targets[position - 1]?.moved) this.add({ file, status: 'added', undiffed: true });
      else if (tool === 'write') {
        const isNew = exists === false || /^Created file/.test(call.data.result ?? '');
        const after = textParameter(call, 'content');
        this.add({ file, status: isNew ? 'added' : 'modified', after, undiffed: !isNew });
      } else {
        const isNew = diff?.status === undefined ? target.added : diff.status === 'added';
        const after = patched(isNew ? '' : this.texts.get(file), patch);
        this.add({ file, status: isNew ? 'added' : 'modified', patch, after, undiffed: !patch });
      }
      return file;
    });
  }

  remove(file: string, patch?: string): void {
    // It may be the agent's own, and then nothing of the user's is gone.
    if (this.unsure.has(file)) this.forget(file);
    else this.add({ file, status: 'deleted', patch, undiffed: !patch });
  }

  forget(file: string): void {
    this.unsure.add(file);
    this.add({ file, status: 'modified', undiffed: true });
  }

  /** Where no snapshot tells what a program changed, its words do. */
  doubt({ tool, unclear, changes, changed }: Step, isSeen: boolean): void {
    const isOpen = tool !== 'bash' || unclear !== undefined || (changes && changed.length === 0);
    for (const file of isSeen ? this.unlisted : this.texts.keys())
      if (isOpen || changed.some((path) => isInside(path, file))) this.forget(file);
    if (!isSeen) for (const file of changed) this.unsure.add(file);
  }

  private add(diff: TurnDiff): void {
    this.texts.set(diff.file, diff.after);
    this.diffs.push({ ...diff, undiffed: diff.undiffed || this.unsure.has(diff.file) });
  }
}
