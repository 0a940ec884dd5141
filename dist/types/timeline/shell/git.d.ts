import { type ShellCommand } from './command.js';
/** It throws away work that git cannot bring back. `isPath` tells a file from a branch better than its name does. */
export declare function discardsWork(command: ShellCommand, isPath?: (word: string) => boolean | undefined): boolean;
/** The paths whose changes a `git checkout` or `git restore` throws away, as written. */
export declare function pathsDiscarded(command: ShellCommand, isPath?: (word: string) => boolean | undefined): string[];
/** Files come and go with it, and git keeps them all: another branch, a stash, a merge. */
export declare function swapsFiles(command: ShellCommand): boolean;
