/** A time limit that stands still while its owner waits for somebody else. */
export declare class Deadline {
    private leftMs;
    private readonly onExpiry;
    private earlierPausesMs;
    private timer;
    private since;
    private pauses;
    constructor(leftMs: number, onExpiry: () => void);
    get pausedMs(): number;
    /** `lostMs` is how long the wait had lasted before anyone knew that it was one. */
    pausedFor<T>(work: () => Promise<T>, lostMs?: number): Promise<T>;
    cancel(): void;
    private start;
}
