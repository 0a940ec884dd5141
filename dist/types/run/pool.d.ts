import type { Pace } from './pace.js';
import type { Site, SiteNeed } from './site.js';
export interface Lease {
    site: Site;
    /** Cleans the site and hands it on. `thorough` when a program ran in it after the trial's own last look. */
    release(thorough?: boolean): void;
}
export interface PoolRequest {
    open(need: SiteNeed): Promise<Site>;
    pace: Pace;
    /** The server's busy time so far, where it is known. */
    busyMs(): number | undefined;
}
/** Lends warm sites to trials in the order they asked, and opens another only when that pays. */
export declare class Pool {
    private readonly request;
    private readonly waiters;
    /** The waiters, and those whose site is still being made ready. */
    private readonly unserved;
    private readonly idle;
    /** When each lent site was lent. */
    private readonly lent;
    private opening;
    private growthCheck;
    private lastBusy;
    private closedBy;
    constructor(request: PoolRequest);
    /** `urgent` goes before those that wait, so that a case which has begun ends soon and is saved. */
    acquire(need: SiteNeed, urgent?: boolean): Promise<Lease>;
    /** Reads from a site without a trial, so that it counts for nothing in the pace. */
    inspect<T>(need: SiteNeed, read: (site: Site) => Promise<T>): Promise<T>;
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
