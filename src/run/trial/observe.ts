import { neededObservations } from '../../evaluators/lookup.js';
import type { EvaluatorSpec } from '../../evaluators/spec.js';
import type { Observations } from '../../timeline/recording.js';
import { observeFiles } from '../../workspace/observation.js';
import type { Slot } from '../slots/slot.js';

/** Reads the files and runs the commands that a case's evaluators name, in the workspace as the agent left it. */
export async function observe(
  specs: EvaluatorSpec[],
  { workspace, shell }: Slot,
  { timeoutMs, signal }: { timeoutMs: number; signal: AbortSignal },
): Promise<Observations | undefined> {
  const wanted = neededObservations(specs);
  if (wanted.files.length + wanted.commands.length === 0) return undefined;
  const observed: Observations = { ...observeFiles(workspace.directory, wanted), commands: [] };
  for (const command of wanted.commands) observed.commands.push(await shell.run(command, timeoutMs, signal));
  return observed;
}
