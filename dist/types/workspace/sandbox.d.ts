import type { Workspace } from './workspace.js';
/** What the shell must not read, and what it may read inside those places. All else is read-only. */
export interface Visibility {
    hidden: string[];
    readable: string[];
}
type Folders = Pick<Workspace, 'directory' | 'tmp' | 'home'>;
export declare function toolchainHomes(): Record<string, string>;
/** Hides the given paths, the home and temporary folders, the runner's files and the machine's sockets. */
export declare function visibility(privatePaths: string[], readablePaths: string[]): Visibility;
/** The words to put before a command. */
export declare function sandboxCommand(folders: Folders, view: Visibility): string[];
/** A later rule beats an earlier one. */
export declare function seatbeltProfile({ directory, tmp, home }: Folders, { hidden, readable }: Visibility): string;
export {};
