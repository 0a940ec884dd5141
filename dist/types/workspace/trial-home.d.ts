import { type Cache } from './cache-table.js';
export interface HomeRequest {
    caches: Cache[];
    /** Those of them that the sandbox shows, and lets the trial write to. */
    mounted: Cache[];
    /** Places of the user's that `~` is to lead to, each at its path from the home folder. */
    mirrored: Cache[];
    isShown(path: string): boolean;
    /** Go's downloads, where its cache is not mounted. */
    goDownloads: string | undefined;
    /** Variables that the user lets through. */
    allowed: string[];
}
/** Makes a trial's home folder lead programs where the user's does: to caches, toolchains and registries. */
export declare class TrialHome {
    private readonly files;
    private readonly links;
    private readonly fixed;
    /** Variables that name a folder of the trial's, with its path from the home folder. */
    private readonly moved;
    private readonly commands;
    private readonly movesMaven;
    constructor({ caches, mounted, mirrored, isShown, goDownloads, allowed }: HomeRequest);
    /** What `~/<path>` means is the trial's own, whatever the user has there. */
    has(path: string): boolean;
    variables(home: string, visible: Record<string, string>): Record<string, string>;
    /** Where programs are installed in place of a folder on `PATH` that cannot be written. */
    commandFolders(home: string): string[];
    furnish(home: string): void;
}
/** Those of the paths that lie in the user's home folder. */
export declare function placesAtHome(paths: string[]): Cache[];
