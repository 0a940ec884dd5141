import { hasSnapshots } from '../../timeline/files/start.js';
import { partsOf } from '../../timeline/parts.js';
import { isGlob, isOutside, matchesPath, workspacePath } from '../../timeline/paths.js';
import type { FileChange, Observations, Recording } from '../../timeline/recording.js';
import type { Session } from '../../timeline/session.js';
import type { Step } from '../../timeline/step.js';

export type FileState = Observations['files'][string] & { path: string };

/** What the recording knows of the files that a path or a glob names, as the agent left them. */
export interface Matches {
  /** Those that exist. */
  files: FileState[];
  /** There are no others. */
  complete: boolean;
}

/** The files that differ at the end. Where those were not all recorded, what the calls name counts too. */
export function changedPaths({ recording, steps }: Session): string[] {
  if (partsOf(recording).includes('fileChanges')) return recording.fileChanges.map(({ path }) => path);
  const scratch = new Set(steps.flatMap((step) => step.scratch));
  // A change without its text may be out of date, so the calls decide whether the file is still there.
  const recorded = recording.fileChanges.filter((change) => !(isUnread(change) && scratch.has(change.path)));
  const named = steps
    .flatMap((step) => step.changed)
    .filter((path) => !scratch.has(path) && !isOutside(path, recording.directory));
  return [...new Set([...named, ...recorded.map(({ path }) => path)])];
}

/** A call that may have changed files which `changedPaths` lacks. */
export function unlistedChange({ recording, steps }: Session): Step | undefined {
  if (hasSnapshots(recording)) return undefined;
  return steps.find(hidesChanges);
}

/** It may have changed files that it does not name. */
export function hidesChanges({ unclear, changes, changed }: Step): boolean {
  return Boolean(unclear) || (changes && changed.length === 0);
}

/** With neither the changes nor the calls' arguments, nothing is known of any file. */
export function tellsOfFiles(recording: Recording): boolean {
  return partsOf(recording).some((part) => part === 'fileChanges' || part === 'text');
}

/** A file of that very name, such as `[id].tsx`, is meant rather than what the name matches as a glob. */
export function filesAt({ recording, steps }: Session, written: string): Matches {
  const path = workspacePath(written, recording.directory);
  const itself = observedState(recording, written, path) ?? changedState(recording, path);
  if (itself?.exists) return { files: [itself], complete: true };
  if (!isGlob(path))
    return {
      files: [],
      complete: itself !== undefined || steps.some(({ scratch }) => scratch.includes(path)),
    };
  const listed = Object.entries(recording.observed?.globs ?? {}).find(([glob]) => glob === written)?.[1];
  // A look passes over dependency folders. What the trial wrote there counts, unless git ignores it.
  const changed = recording.fileChanges
    .filter((change) => !listed || !isUnread(change))
    .map((change) => change.path);
  const paths = [...new Set([...(listed ?? []), ...changed.filter(matchesPath(path))])];
  const states = paths.map((each) => observedState(recording, each, each) ?? changedState(recording, each));
  return { files: states.flatMap((state) => (state?.exists ? state : [])), complete: listed !== undefined };
}

function observedState({ observed }: Recording, written: string, path: string): FileState | undefined {
  const name = [written, path].find((each) => Object.hasOwn(observed?.files ?? {}, each));
  const state = name === undefined ? undefined : observed?.files[name];
  return state && { ...state, path };
}

function changedState(recording: Recording, path: string): FileState | undefined {
  const change = recording.fileChanges.find((each) => each.path === path);
  // A change that an export names without its text may have been a deletion.
  if (!change || (isUnread(change) && !partsOf(recording).includes('fileChanges'))) return undefined;
  const { kind, content, truncated } = change;
  return { path, exists: kind !== 'deleted', content, truncated, unread: isUnread(change) };
}

function isUnread({ kind, binary, content }: FileChange): boolean {
  return kind !== 'deleted' && !binary && content === undefined;
}
