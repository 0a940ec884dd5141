/** What a workspace is made from. Paths are relative to the folder. */
export interface Listing {
    files: string[];
    dependencies: string[];
}
/** A project as a fresh clone with its uncommitted work would be: no `.env`, no build output. */
export declare function listProject(project: string): Promise<Listing>;
/** Every file and link under the folder. `ignores` gets a folder's path with a slash at its end. */
export declare function listFolder(root: string, ignores?: (path: string) => boolean): Listing;
/** These files, and all that these folders hold, whether or not git ignores it. */
export declare function listPaths(root: string, paths: readonly string[]): Listing;
/** The part of a listing that is, or lies in, one of these paths. */
export declare function listedUnder({ files, dependencies }: Listing, paths: readonly string[]): Listing;
/** Results of earlier runs hold the cases' expectations, whatever their folder is called. */
export declare function resultFolders(files: readonly string[]): string[];
