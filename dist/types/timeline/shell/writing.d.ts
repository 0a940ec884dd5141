import { type ShellCommand } from './command.js';
export declare function editsInPlace({ name, args }: ShellCommand): boolean;
/** The program text of `node -e`, `python -c` or an interpreter with a here-document. */
export declare function inlineCode({ name, args, document }: ShellCommand): string | undefined;
/** The files that the command's own words say it writes, as written. */
export declare function filesWritten(command: ShellCommand): string[];
/** It removes files, or throws away work that git cannot bring back. */
export declare function deletes(command: ShellCommand): boolean;
/** A guess from inline code. Only the workspace shows what it really did. */
export declare function seemsToDelete(command: ShellCommand): boolean;
/** The paths or globs that a deleting command names, as written. */
export declare function pathsDeleted(command: ShellCommand): string[];
/** The paths that inline code spells out in its calls to delete. There are none unless it spells out all. */
export declare function pathsDeletedByCode(command: ShellCommand): string[];
/** It can only remove folders that hold nothing. */
export declare function removesEmptyFolders({ name, args }: ShellCommand): boolean;
/** What `mv`, `git mv` or `cp` takes, and where to. A target with a closing slash is a folder. */
export declare function pathsCarried(command: ShellCommand): {
    from: string[];
    to: string;
} | undefined;
export declare function renames(command: ShellCommand): boolean;
/** A guess, like `seemsToDelete`. */
export declare function seemsToWrite(command: ShellCommand): boolean;
