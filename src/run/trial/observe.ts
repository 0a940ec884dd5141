import { join } from 'node:path';
import { neededObservations } from '../../evaluators/lookup.js';
import { editedChecks } from '../../evaluators/queries/check-edits.js';
import { findOnPath } from '../../process/search-path.js';
import { isGlob } from '../../timeline/paths.js';
import type { FileChange, Observations } from '../../timeline/recording.js';
import { entryAt } from '../../workspace/file-content.js';
import { observeFiles } from '../../workspace/observation.js';
import { putFiles } from '../../workspace/put-files.js';
import { commandLine, quote } from '../../workspace/script-words.js';
import type { PlannedCase } from '../planned-case.js';
import type { Slot } from '../slots/slot.js';

/** One command line has only so much room. */
const MAX_UNLISTED = 500;

/** Puts in the case's hidden files, then reads the files and runs the commands that its evaluators name. */
export async function observe(
  { testCase, hidden }: PlannedCase,
  changes: readonly FileChange[],
  { workspace, shell }: Slot,
  { timeoutMs, signal }: { timeoutMs: number; signal: AbortSignal },
): Promise<Observations | undefined> {
  const replaced = Object.keys(hidden).filter((path) => entryAt(join(workspace.directory, path)));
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
  if (replaced.length > 0 && wanted.commands.length > 0)
    await shell.run(unlisting(replaced), timeoutMs, signal);
  for (const [position, command] of wanted.commands.entries()) {
    const edited = edits[position] ?? [];
    observed.commands.push({
      ...(await shell.run(command, timeoutMs, signal)),
      ...(edited.length > 0 && { edited }),
    });
  }
  return observed;
}

/** So that a check for a clean tree does not blame the agent for a tracked file that we replaced. */
function unlisting(paths: string[]): string {
  const git = quote(findOnPath('git') ?? 'git');
  const listed = `${git} --literal-pathspecs ls-files -z -- ${commandLine(paths.slice(0, MAX_UNLISTED))}`;
  return `${listed} | ${git} update-index -z --assume-unchanged --stdin`;
}
