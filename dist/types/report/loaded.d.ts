import type { Loaded } from '../results/summary.js';
/** Such as `2 agents, 1 skill`. */
export declare function loadedCounts(loaded: Loaded): string;
/** For each kind, its title and at most `most` names. */
export declare function loadedRows(loaded: Loaded, most?: number): {
    title: string;
    names: string[];
    more: string;
}[];
