import { type Problem } from '../input/problem.js';
export interface Discovery {
    /** Absolute paths, sorted within each suite path. */
    caseFiles: string[];
    /** The `config` folders that were passed. */
    configFolders: string[];
    /** The folders that the paths name, and those in which their globs start. */
    folders: string[];
    /** Those in which any YAML file may be a case. */
    searched: string[];
    errors: Problem[];
}
export declare function isYamlName(name: string): boolean;
/** Finds the case files that files, folders and globs name. */
export declare function discover(paths: readonly string[], project: string): Discovery;
/** All that may be case files in these folders, archived ones too. */
export declare function yamlFilesUnder(folders: readonly string[]): string[];
/** The outermost `evals` or `eval` folder of the project that holds `path`. */
export declare function suiteFolderAbove(path: string, project: string): string | undefined;
