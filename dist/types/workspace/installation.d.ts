/** Finds what the programs in a folder need beside them. `places` are the hidden folders that all sorts share. */
export declare class Installations {
    private readonly home;
    /** No program has one of these to itself. */
    readonly shared: Set<string>;
    private readonly runners;
    constructor(places: string[]);
    /** `folder` is a real path. It is among the result when all of it is a program's. */
    around(folder: string): string[];
    private isInstalled;
}
