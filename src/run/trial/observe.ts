import { neededObservations } from '../../evaluators/lookup.js';
import { editedChecks } from '../../evaluators/queries/check-edits.js';
import { isGlob } from '../../timeline/paths.js';
import type { FileChange, Observations } from '../../timeline/recording.js';
import { observeFiles } from '../../workspace/observation.js';
import { putFiles } from '../../workspace/put-files.js';
import type { PlannedCase } from '../planned-case.js';
import type { Slot } from '../slots/slot.js';

/** Puts in the case's hidden files, then reads the files and runs the commands that its evaluators name. */
export async function observe(
  { testCase, hidden }: PlannedCase,
  changes: readonly FileChange[],
  { workspace, shell }: Slot,
  { timeoutMs, signal }: { timeoutMs: number; signal: AbortSignal },
): Promise<Observations | undefined> {
  if (Object.keys(hidden).length > 0) {
    putFiles(workspace, hidden);
    // A reset undoes only what a look has found.
    workspace.remainingChanges(true);
  }
  const wanted = neededObservations(testCase.evaluators);
  if (wanted.files.length + wanted.commands.length === 0) return undefined;
  const observed: Observations = { ...observeFiles(workspace.directory, wanted), commands: [] };
  const lasting = changes.filter(({ path }) => !Object.hasOwn(hidden, path));
  const read = (path: string): string | undefined =>
    observeFiles(workspace.directory, { files: isGlob(path) ? [] : [path], texts: [] }).files[path]?.content;
  const edits = wanted.commands.map((command) => editedChecks(command, lasting, read));
  for (const [position, command] of wanted.commands.entries()) {
    const edited = edits[position] ?? [];
    observed.commands.push({
      ...(await shell.run(command, timeoutMs, signal)),
      ...(edited.length > 0 && { edited }),
    });
  }
  return observed;
}
