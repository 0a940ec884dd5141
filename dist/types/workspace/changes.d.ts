import type { PatchEvent } from '../timeline/events.js';
import type { FileChange } from '../timeline/recording.js';
export type Patch = Omit<PatchEvent['data'], 'callId'>;
/** What one trial did to the files. A file that was touched but holds what it held is no change. */
export declare class ChangeLog {
    /** It is given paths from `root`, and reports them from `directory`. */
    private readonly folders;
    /** Where a path's first content lies. */
    private readonly originOf;
    private readonly ignores;
    /** Also those that were changed back. */
    readonly everChanged: Set<string>;
    private readonly files;
    constructor(
    /** It is given paths from `root`, and reports them from `directory`. */
    folders: {
        root: string;
        directory: string;
    }, 
    /** Where a path's first content lies. */
    originOf: (path: string) => string | undefined, ignores: (path: string) => boolean);
    /** The case wrote this file before the agent started. */
    startWith(path: string, text: string): void;
    record(touched: readonly string[]): Patch | undefined;
    changedPaths(): string[];
    fileChanges(): FileChange[];
    private readonly reported;
    private update;
    /** An install adds tens of thousands of ignored files. They give way to the others. */
    private mostTelling;
}
