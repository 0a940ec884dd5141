import type { Progress } from '../results/progress.js';
import { writeDetails } from '../results/store.js';
import type { CaseResult } from '../results/summary.js';
import { identityOf, type PlannedCase } from './planned-case.js';
import type { EarlierResults } from './reuse/earlier-results.js';
import type { Fingerprints } from './reuse/fingerprint.js';

interface RecallRequest {
  earlier: EarlierResults;
  fingerprints: Fingerprints;
  folder: string;
  onProgress(progress: Progress): void;
  notice(message: string): void;
}

/** The results that need not be paid for again. A baseline's is copied into the results folder. */
export async function recall(
  plan: readonly PlannedCase[],
  { earlier, fingerprints, folder, onProgress, notice }: RecallRequest,
): Promise<Map<PlannedCase, CaseResult>> {
  const known = new Map<PlannedCase, CaseResult>();
  for (const planned of earlier.mayServe ? plan : []) {
    const fingerprint = await fingerprints.of(planned);
    const finished = earlier.finished(planned, fingerprint);
    const saved = finished ? undefined : earlier.reusable(planned, fingerprint);
    const identity = identityOf(planned.testCase, { ...planned, model: saved?.result.model }, fingerprint);
    const result =
      finished ??
      (saved && writeDetails(folder, { ...saved.result, ...identity, reused: true }, saved.trials));
    if (finished && finished.fingerprint !== fingerprint)
      notice('Files of the project changed between the first part of this run and the rest.');
    if (!result) continue;
    known.set(planned, result);
    onProgress({ type: 'case-finished', result });
  }
  return known;
}
