import type { Recording } from './recording.js';
export declare function isOnWindows(root: string | undefined): boolean;
/** The path from the workspace's root, or an absolute one for what lies outside. */
export declare function workspacePath(path: string, root: string | undefined, from?: string): string;
/** Where a word of a command line leads from the folder `from`. Home is `/~`, and the temporary folder `/tmp`. */
export declare function shellPath(word: string, from: string): string;
/** For a result of `workspacePath`: it names something in a folder for temporary files, and not the project. */
export declare function isTemporary(path: string, root: string | undefined): boolean;
/** For a result of `workspacePath`. With no root, only home and temporary folders are known to lie outside. */
export declare function isOutside(path: string, root: string | undefined): boolean;
/** `a/b/c` lies in `a/b` and in `a`. */
export declare function foldersAbove(path: string): string[];
/** Every name that leads to the same file through the workspace's symbolic links. */
export declare function namesOf(path: string, links?: Recording['links']): string[];
/** Matches whole trailing segments: `code.md` is `standards/code.md` but not `barcode.md`. Globs work too. */
export declare function endsWithPath(wanted: string): (path: string) => boolean;
/** Brackets around a word are a name, as in `[id].tsx`. Around ranges or digits they make a glob. */
export declare function isGlob(path: string): boolean;
/** Matches from the workspace's root. Brackets also stand for themselves, as in `app/(shop)/[...id]/*.tsx`. */
export declare function matchesPath(pattern: string): (path: string) => boolean;
/** Matches from the workspace's root: a file, a folder with all that is in it, or a glob. */
export declare function coversPath(wanted: string): (path: string) => boolean;
