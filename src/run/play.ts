import { messageOf } from '../input/problem.js';
import type { Progress } from '../results/progress.js';
import { detailsName, writeDetails } from '../results/store.js';
import type { CaseResult } from '../results/summary.js';
import type { SettingsFor } from '../settings/roles.js';
import type { Ending } from './ending.js';
import { identityOf, type PlannedCase } from './planned-case.js';
import type { Fingerprints } from './reuse/fingerprint.js';
import type { CaseRunner } from './trial/case-runner.js';

interface PlayRequest {
  settings: SettingsFor<'play'>;
  runner: CaseRunner;
  fingerprints: Fingerprints;
  folder: string;
  ending: Ending;
  onProgress(progress: Progress): void;
}

/** Plays the cases, which get slots in this order, and saves each as soon as it has ended. */
export async function play(
  plan: readonly PlannedCase[],
  { settings, runner, fingerprints, folder, ending, onProgress }: PlayRequest,
): Promise<Map<PlannedCase, CaseResult>> {
  const playCase = async (planned: PlannedCase): Promise<[PlannedCase, CaseResult]> => {
    const identity = fingerprints
      .of(planned)
      .then((fingerprint) => identityOf(planned.testCase, planned, fingerprint));
    const { result: judged, recordings } = await runner.run(planned, identity);
    // A plugin may have picked another model. Side by side, the planned one tells a case's results apart.
    const answered = settings.model.length > 1 ? undefined : recordings.findLast(({ model }) => model)?.model;
    const named = { ...judged, model: answered ?? judged.model };
    const result = { ...named, details: detailsName(named) };
    try {
      writeDetails(folder, result, recordings);
      if (result.notRun === undefined) onProgress({ type: 'case-finished', result });
    } catch (error) {
      // Paying for more results that cannot be saved would be waste.
      ending.end('fault', messageOf(error));
    }
    return [planned, result];
  };
  return new Map(await Promise.all(plan.map(playCase)));
}
