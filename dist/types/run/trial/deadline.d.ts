/** A time limit that stands still while the agent waits for the user. */
export declare class Deadline {
    private leftMs;
    private readonly onExpiry;
    pausedMs: number;
    private timer;
    private since;
    private pauses;
    constructor(leftMs: number, onExpiry: () => void);
    pausedFor<T>(work: () => Promise<T>): Promise<T>;
    cancel(): void;
    private start;
}
