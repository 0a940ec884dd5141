import type { RunHeader } from '../results/summary.js';
/** Deals the cases out in the order of their keys, which no disk or locale changes. With no shard, takes all. */
export declare function takeShard<T extends {
    key: string;
}>(cases: readonly T[], written: string | undefined): {
    cases: T[];
    shard: RunHeader['shard'];
};
