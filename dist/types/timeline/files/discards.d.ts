import type { Observed } from '../attribution.js';
import type { Loss, Step } from '../step.js';
import type { Ledger } from './ledger.js';
interface Scene {
    ledger: Ledger;
    seen: Observed | undefined;
    root: string | undefined;
}
/** The work that a call's git commands throw away. It counts whoever did that work, and even if git refuses. */
export declare function discardsOf({ commands, call }: Step, { ledger, seen, root }: Scene): Loss[];
export {};
