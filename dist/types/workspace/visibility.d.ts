/** What the shell must not read, and what it may read inside those places. All else is read-only. */
export interface Visibility {
    hidden: string[];
    readable: string[];
    /** Private places inside readable ones and caches, and those that do not exist yet. */
    withheld: string[];
    /** Links in hidden places that lead to readable ones, as version managers put on `PATH`. Each with its target. */
    links: [string, string][];
    /** Folders that it may read, and whose changes stay in the trial. */
    caches: string[];
}
export interface Wishes {
    /** What the user has named. Unlike the rest, it may hold private places. */
    granted?: string[];
    caches?: string[];
}
/** Hides the given paths, the home and temporary folders, keys, the runner's files and the machine's sockets. */
export declare function visibility(privatePaths: string[], readablePaths: string[], { granted, caches: wantedCaches }?: Wishes): Visibility;
/** What a view makes of a real path. The innermost place that holds it decides; `open` is the rest of the machine. */
export declare function standingIn(view: Visibility): (path: string) => 'shown' | 'hidden' | 'open';
/** The nearest of the places that holds the path, or is it. */
export declare function innermost(places: ReadonlySet<string>, path: string): string | undefined;
