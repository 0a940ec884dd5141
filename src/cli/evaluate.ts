import { evaluateRecorded } from '../commands/evaluate/evaluate.js';
import { cancellationSignal } from './cancellation.js';
import type { Flags } from './flags.js';
import { showResults } from './results.js';
import { settingsFrom } from './settings.js';

export async function evaluate(target: string, flags: Flags & { case?: string }): Promise<number> {
  const options = {
    caseFile: flags.case,
    config: flags.config,
    evaluatorsGiven: flags.evaluators !== undefined,
    signal: cancellationSignal(),
  };
  return showResults(await evaluateRecorded(target, settingsFrom(flags), options), flags.json);
}
