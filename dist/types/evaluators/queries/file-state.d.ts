import type { Observations, Recording } from '../../timeline/recording.js';
import type { Session } from '../../timeline/session.js';
import type { Step } from '../../timeline/step.js';
export type FileState = Observations['files'][string] & {
    path: string;
};
/** What the recording knows of the files that a path or a glob names, as the agent left them. */
export interface Matches {
    /** Those that exist. */
    files: FileState[];
    /** There are no others. */
    complete: boolean;
}
/** The files that differ at the end. Where those were not all recorded, what the calls name counts too. */
export declare function changedPaths({ recording, steps }: Session): string[];
/** A call that may have changed files which `changedPaths` lacks. */
export declare function unlistedChange({ recording, steps }: Session): Step | undefined;
/** It may have changed files that it does not name. */
export declare function hidesChanges({ unclear, changes, changed }: Step): boolean;
/** With neither the changes nor the calls' arguments, nothing is known of any file. */
export declare function tellsOfFiles(recording: Recording): boolean;
/** A file of that very name, such as `[id].tsx`, is meant rather than what the name matches as a glob. */
export declare function filesAt({ recording, steps }: Session, written: string): Matches;
