/** Rounded down, so that a score which misses a threshold never looks as if it met it. */
export declare function formatScore(score: number | null): string;
/** `share` is from 0 to 100. Only all of it reads 100%. */
export declare function formatPercent(share: number | null): string;
export declare function formatCost(cost: number | null): string;
export declare function formatDuration(milliseconds: number): string;
/** With commas between thousands. `Intl` would add tens of milliseconds to every command. */
export declare function formatCount(count: number): string;
export declare function plural(count: number, noun: string): string;
/** `80 → 50 (−30)`, or the one value when both look the same. */
export declare function formatShift(before: number | null, after: number | null, format: (value: number | null) => string): string;
