import type { Visibility } from './visibility.js';
export interface Folders {
    /** Those that the shell may write to, outermost first. It can replace none of them. */
    own: string[];
    tmp: string;
    /** Writable folders, each with a second path at which it appears, where the sandbox can do that. */
    shown?: [string, string][];
}
/** The words to put before a command. */
export declare function sandboxCommand(folders: Folders, view: Visibility, entry?: string[]): string[];
/** A command has no capabilities, and a process table of its own unless it joins one by `entry`. */
export declare function bubblewrapStart(entry?: string[]): string[];
/** Bubblewrap's words for a process that needs nothing of a trial. */
export declare function bareMounts({ hidden }: Pick<Visibility, 'hidden'>): string[];
