import type { Visibility } from './visibility.js';
export interface Folders {
    directory: string;
    tmp: string;
    home: string;
    /** A second path at which the workspace appears, where the sandbox can do that. */
    alias?: string | undefined;
}
/** The words to put before a command. */
export declare function sandboxCommand(folders: Folders, view: Visibility): string[];
/** A later rule beats an earlier one. */
export declare function seatbeltProfile({ directory, tmp, home }: Folders, { hidden, readable }: Visibility): string;
