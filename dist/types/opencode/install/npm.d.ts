export interface NpmContext {
    /** The project, so that its `.npmrc` applies. */
    project: string;
    cache: string;
    environment: Record<string, string>;
    signal: AbortSignal;
}
export declare function npm(args: string[], context: NpmContext): Promise<string>;
/** Builds the folder beside its place and renames it, so that two runs at once both end with a whole one. */
export declare function cachedFolder(folder: string, build: (scratch: string) => Promise<string>): Promise<string>;
export interface PackageFile {
    name: string;
    version: string;
    /** The file's path in the package. */
    path: string;
    /** Default: the one that the registry lists. */
    integrity?: string | undefined;
}
export declare function packageFolder({ name, version }: PackageFile, cache: string): string;
/** One file of an npm package, from the cache or else from the user's registry. Runs no install script. */
export declare function packageFile(file: PackageFile, context: NpmContext): Promise<string>;
