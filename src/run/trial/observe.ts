import { neededObservations } from '../../evaluators/observations.js';
import type { EvaluatorSpec } from '../../evaluators/spec.js';
import { isInside } from '../../input/paths.js';
import type { Observations } from '../../timeline/recording.js';
import { contentOf, entryAt } from '../../workspace/file-content.js';
import type { Slot } from '../slots/slot.js';

const MAX_FILE_BYTES = 5_000_000;

/** Reads the files and runs the commands that a case's evaluators name, in the workspace as the agent left it. */
export async function observe(
  specs: EvaluatorSpec[],
  { workspace, shell }: Slot,
  { timeoutMs, signal }: { timeoutMs: number; signal: AbortSignal },
): Promise<Observations | undefined> {
  const { files, commands } = neededObservations(specs);
  if (files.length + commands.length === 0) return undefined;
  const observed: Observations = { files: {}, commands: [] };
  for (const name of files) {
    const path = workspace.locate(name);
    // We read with more rights than the agent has, so a link of its making must not lead us out.
    const exists = isInside(workspace.directory, path) && entryAt(path) !== undefined;
    const content = exists ? contentOf(path, MAX_FILE_BYTES) : undefined;
    observed.files[name] = {
      exists,
      ...(content && !content.binary && { content: content.text }),
      ...(content?.truncated && { truncated: true }),
    };
  }
  for (const command of commands) observed.commands.push(await shell.run(command, timeoutMs, signal));
  return observed;
}
