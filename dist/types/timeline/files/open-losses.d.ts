import type { Loss } from '../step.js';
import type { KnownFile } from './known-files.js';
import type { Start } from './start.js';
interface Entry {
    path: string;
    file: KnownFile;
}
/** The deletions that a later call may yet show to be a rewrite or a move. */
export declare class OpenLosses {
    private readonly start;
    private readonly byPath;
    private readonly byOutput;
    private readonly deleted;
    private readonly added;
    constructor(start: Start);
    /** `outputs` are the names under which a build or an install would bring it back. */
    open(loss: Loss, old: Entry, outputs: readonly string[]): void;
    written(path: string, file: KnownFile, index: number): void;
    removed(path: string): void;
    generated(names: readonly string[], index: number): void;
    /** The successor holds the user's work from then on. Without the texts, the agent must have read what it moves. */
    private succeeds;
}
export {};
