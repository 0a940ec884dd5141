export declare const MAX_LINES = 1000000;
/** Keys, values, comments and punctuation. */
export declare const MAX_TOKENS = 1500000;
/** In one list or map, and the documents of a file. */
export declare const MAX_ITEMS = 100000;
/** List items and copies of shared keys, as the cases of one file get them. */
export declare const MAX_VALUES = 2000000;
/** Shown for one file. */
export declare const MAX_PROBLEMS = 1000;
export declare function moreThan(limit: number, what: string): string;
