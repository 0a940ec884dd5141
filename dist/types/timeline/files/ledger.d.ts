import type { Loss } from '../step.js';
import { type KnownFile, KnownFiles } from './known-files.js';
import type { Writing } from './operations.js';
import { OwnPlaces } from './own-places.js';
import type { Start } from './start.js';
/** What one call did to the ledger. */
export declare class Entry {
    readonly index: number;
    readonly touched: Set<string>;
    /** Those that no call had shown to exist before. */
    readonly appeared: Set<string>;
    readonly edited: Set<string>;
    readonly deleted: string[];
    readonly renamed: string[];
    readonly lost: Loss[];
    constructor(index: number);
}
/** Whose each file is, as the calls write, move and remove it. A file is the user's unless it is known to be new. */
export declare class Ledger {
    private readonly start;
    private readonly root;
    readonly files: KnownFiles;
    readonly places: OwnPlaces;
    /** What the prompts have shown the model so far. */
    readonly mentioned: Set<string>;
    /** The call that is being entered. */
    entry: Entry;
    /** The last file at each path that is now empty. */
    private readonly gone;
    private readonly left;
    private readonly newPaths;
    private readonly losses;
    constructor(start: Start, root: string | undefined);
    isGone(path: string): boolean;
    /** Something was moved or removed from this folder. */
    wasLeft(folder: string): boolean;
    /** It was not there at the start, and is not now. */
    cameAndWent(path: string): boolean;
    /** The file at a path that turns out to hold one. */
    meet(path: string, how?: Writing): KnownFile;
    write(path: string, how: Writing): KnownFile;
    generate(names: readonly string[]): void;
    copy(path: string, to: string): void;
    /** A file of the agent's that takes the place of the user's is a rewrite. Another of the user's is not. */
    move(path: string, to: string): void;
    /** `asOutput`: git ignores it, or it is known only by its name, so a build may be what makes it. */
    remove(path: string, asOutput?: boolean): void;
    /** It is gone, and nothing is lost by that. */
    forget(path: string): KnownFile;
}
