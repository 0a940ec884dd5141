export interface FoldersRequest {
    project: string;
    caseFiles: readonly string[];
    /** The folders that the suite's paths name. */
    named: readonly string[];
    /** What the cases of a file use as their own: fixtures, hidden files, judges and checks. All are absolute. */
    usedBy(caseFile: string): string[];
}
/** For each case file, the outermost folder above it that is the suite's own, if there is one. */
export declare function suiteFolders(request: FoldersRequest): string[];
/** The case files that lie in the folder itself. */
export declare function caseFilesIn(folder: string): string[];
export declare function looksLikeCases(path: string): boolean;
/** Empty for what cannot be read as a case file. */
export declare function textOf(path: string): string;
