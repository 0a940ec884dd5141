/** What the shell must not read, and what it may read inside those places. All else is read-only. */
export interface Visibility {
    hidden: string[];
    readable: string[];
    /** Links in hidden places that lead to readable ones, as version managers put on `PATH`. Each with its target. */
    links: [string, string][];
}
export declare function toolchainHomes(): Record<string, string>;
/** Hides the given paths, the home and temporary folders, the runner's files and the machine's sockets. */
export declare function visibility(privatePaths: string[], readablePaths: string[]): Visibility;
