import type { Driver } from '../../opencode/driver.js';
import type { ShellPolicy } from '../../workspace/shell.js';
import type { SlotNeed } from './need.js';
import { Pace } from './pace.js';
import { Slot } from './slot.js';
export interface Lease {
    slot: Slot;
    /** Cleans the slot and hands it on. `thorough` when a program ran in it after the trial's own last look. */
    release(thorough?: boolean): void;
}
export interface PoolRequest {
    open(need: SlotNeed): Promise<Slot>;
    /** That of the slots which can serve the need. */
    keyOf(need: SlotNeed): string;
    pace: Pace;
    /** The server's busy time so far, where it is known. */
    busyMs(): number | undefined;
}
interface RunPool {
    folder: string;
    driver: Driver;
    policy: ShellPolicy;
    concurrency: number;
    signal: AbortSignal;
    notice(message: string): void;
}
/** Lends a pool whose slots lie in `folder`, and closes it when `use` or the run has ended. */
export declare function withPool<T>(request: RunPool, use: (pool: Pool) => Promise<T>): Promise<T>;
/** Lends warm slots to trials in the order they asked, and opens another only when that pays. */
export declare class Pool {
    private readonly request;
    private readonly waiters;
    /** The waiters, and those whose slot is still being made ready. */
    private readonly unserved;
    private readonly idle;
    /** When each lent slot was lent. */
    private readonly lent;
    private opening;
    private growthCheck;
    private lastBusy;
    private closedBy;
    constructor(request: PoolRequest);
    /** `urgent` goes before those that wait, so that a case which has begun ends soon and is saved. */
    acquire(need: SlotNeed, urgent?: boolean): Promise<Lease>;
    /** Reads from a slot without a trial, so that it counts for nothing in the pace. */
    inspect<T>(need: SlotNeed, read: (slot: Slot) => Promise<T>): Promise<T>;
    slowDown(): void;
    close(reason: unknown): void;
    private get active();
    private dispatch;
    private takeWaiterFor;
    private considerGrowth;
    private openTimed;
    private openForNext;
    private lend;
    private takeBack;
}
export {};
