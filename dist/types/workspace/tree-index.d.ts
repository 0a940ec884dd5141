/** Which folders a scan enters, and which of the files that it already knows it looks at again. */
export interface Scope {
    enters(folder: string): boolean;
    checks(file: string): boolean;
}
export interface Differences {
    files: string[];
    folders: string[];
}
export declare const EVERYTHING: Scope;
export declare function only(paths: readonly string[]): Scope;
/** Finds what changed in a tree since the last look, without reading any file. */
export declare class TreeIndex {
    private readonly directory;
    private readonly root;
    /** Something could not be read, so the differences may be incomplete. */
    incomplete: boolean;
    constructor(directory: string);
    scan(scope: Scope): Differences;
    private stat;
    private names;
    private visit;
    private compare;
}
