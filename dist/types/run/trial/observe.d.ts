import type { FileChange, Observations } from '../../timeline/recording.js';
import type { PlannedCase } from '../planned-case.js';
import type { Slot } from '../slots/slot.js';
/** Puts in the case's hidden files, then reads the files and runs the commands that its evaluators name. */
export declare function observe({ testCase, hidden }: PlannedCase, changes: readonly FileChange[], { workspace, shell }: Slot, { timeoutMs, signal }: {
    timeoutMs: number;
    signal: AbortSignal;
}): Promise<Observations | undefined>;
