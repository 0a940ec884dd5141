import type { Progress } from '../results/progress.js';
import type { CaseResult } from '../results/summary.js';
import { type PlannedCase } from './planned-case.js';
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
export declare function recall(plan: readonly PlannedCase[], { earlier, fingerprints, folder, onProgress, notice }: RecallRequest): Promise<Map<PlannedCase, CaseResult>>;
export {};
