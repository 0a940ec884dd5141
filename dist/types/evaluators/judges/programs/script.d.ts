import type { Folders } from '../../context.js';
import type { CodeJudgeOptions } from './options.js';
/** A declaration's `script`, with the files in it found. */
export interface LocatedScript {
    words: string[];
    cwd: string;
    /** The program's own file, then the data beside it. A program that is missing is listed too. */
    files: string[];
}
/** The file that a path in a case names, or where it would first be looked for. */
export declare function locateFile(path: string, folders: Folders): string;
export declare function locateScript({ script, cwd: givenCwd }: Pick<CodeJudgeOptions, 'script' | 'cwd'>, folders: Folders): LocatedScript;
