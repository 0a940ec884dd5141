import type { EvaluatorSpec } from '../../evaluators/spec.js';
import type { Observations } from '../../timeline/recording.js';
import type { Slot } from '../slots/slot.js';
/** Reads the files and runs the commands that a case's evaluators name, in the workspace as the agent left it. */
export declare function observe(specs: EvaluatorSpec[], { workspace, shell }: Slot, { timeoutMs, signal }: {
    timeoutMs: number;
    signal: AbortSignal;
}): Promise<Observations | undefined>;
