import { type Problem } from '../input/problem.js';
export interface Discovery {
    /** Absolute paths, sorted within each suite path. */
    caseFiles: string[];
    /** The `config` folders that were passed. */
    configFolders: string[];
    /** Case files that the paths leave out: archived ones, and the neighbours of a named file. */
    otherCaseFiles: string[];
    errors: Problem[];
}
export declare function isYamlName(name: string): boolean;
/** Finds the case files that files, folders and globs name. */
export declare function discover(paths: readonly string[], project: string): Discovery;
/** The outermost `evals` or `eval` folder of the project that holds `path`. */
export declare function suiteFolderAbove(path: string, project: string): string | undefined;
