/** Trials mostly wait for the model, so several fit on a core. Their shell commands still need memory. */
export declare function defaultConcurrency(cores?: number, memory?: number): number;
export interface Load {
    slots: number;
    waiting: number;
    /** The share of the last moments in which the server was busy. */
    busy: number;
    /** How long the oldest running trial has run. */
    longestMs: number;
}
/** Decides how many trials run at once, from what slots and trials have cost so far. */
export declare class Pace {
    private readonly concurrency;
    private allowed;
    private slowedAt;
    private trials;
    private openingMs;
    constructor(concurrency: number);
    get limit(): number;
    opened(durationMs: number): void;
    finished(durationMs: number): void;
    /** The provider pushed back. Trials that run at once all report the same burst, so it counts once. */
    slowDown(running: number, now?: number): void;
    /** Whether one more slot would save more time than it takes to open. */
    paysToOpen({ slots, waiting, busy, longestMs }: Load): boolean;
}
