/** Fills in a summary that has only the essential fields. Anything else is returned as it is. */
export declare function completeSummary(data: unknown): unknown;
