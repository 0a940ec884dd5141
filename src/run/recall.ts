import type { Progress } from '../results/progress.js';
import { detailsReader, writeDetails } from '../results/store.js';
import type { CaseDetails, CaseResult } from '../results/summary.js';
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
  const served: { planned: PlannedCase; fingerprint: string; finished?: CaseResult; moved?: CaseDetails }[] =
    [];
  for (const planned of earlier.mayServe ? plan : []) {
    const fingerprint = await fingerprints.of(planned);
    const finished = earlier.finished(planned, fingerprint);
    if (finished && finished.fingerprint !== fingerprint)
      notice('Files of the project changed between the first part of this run and the rest.');
    // Read before anything is written, since its file belongs to the case that has its number now.
    const moved = finished && finished.key !== planned.testCase.key && detailsReader(folder)(finished);
    served.push({
      planned,
      fingerprint,
      ...(moved ? { moved } : finished && moved === false && { finished }),
    });
  }
  const known = new Map<PlannedCase, CaseResult>();
  for (const { planned, fingerprint, finished, moved } of served) {
    const copied = ({ result, trials }: CaseDetails, reused: boolean): CaseResult => {
      const identity = identityOf(planned.testCase, { ...planned, model: result.model }, result.fingerprint);
      return writeDetails(folder, { ...result, ...identity, reused }, trials);
    };
    const saved = finished || moved ? undefined : earlier.reusable(planned, fingerprint);
    const result =
      finished ?? (moved && copied(moved, moved.result.reused)) ?? (saved && copied(saved, true));
    if (!result) continue;
    known.set(planned, result);
    onProgress({ type: 'case-finished', result });
  }
  return known;
}
