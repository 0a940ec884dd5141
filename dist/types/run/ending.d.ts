import type { RunHeader } from '../results/summary.js';
import { Spending } from './spending.js';
type Kind = NonNullable<RunHeader['interrupted']>;
/** What can end a run early: a cancellation, `max-cost`, or a fault. The first one counts. */
export declare class Ending {
    private readonly cancellation;
    readonly spending: Spending;
    kind: Kind | undefined;
    private readonly controller;
    constructor(maxCost: number | undefined, cancellation: AbortSignal | undefined);
    /** Its reason is an error that says why, in a sentence. */
    get signal(): AbortSignal;
    end(kind: Kind, message: string): void;
    /** Lets go of the caller's signal, which may outlive many runs. */
    release(): void;
    private readonly cancel;
}
export {};
