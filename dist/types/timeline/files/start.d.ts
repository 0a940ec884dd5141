import type { Recording } from '../recording.js';
import type { Writing } from './operations.js';
/** An export's snapshots were on, so it lists every file that git tracks and that a turn left changed. */
export declare function hasSnapshots({ fileChanges, snapshots }: Recording): boolean;
/** What a recording tells of the files that were there before the agent started. */
export declare class Start {
    /** Changed files that were surely there. */
    readonly files: string[];
    private readonly changes;
    private readonly isThere;
    private readonly observes;
    constructor(recording: Recording);
    /** For a file that is first met when it is written, or else read or removed. */
    lacked(path: string, how?: Writing): boolean;
    /** Most lines of a deleted file are in an added one. Undefined where their text is not recorded. */
    livesOn(deleted: string, added: string): boolean | undefined;
}
