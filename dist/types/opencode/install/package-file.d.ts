import { type NpmContext } from './npm.js';
export interface PackageFile {
    name: string;
    version: string;
    /** The file's path in the package. */
    path: string;
    isPinned: boolean;
    /** Default: the one that the registry lists. */
    integrity?: string | undefined;
}
export declare function packageFolder({ name, version }: PackageFile, cache: string): string;
/** One program of an npm package, from the cache or else from the user's registry. Runs no install script. */
export declare function packageFile(file: PackageFile, context: NpmContext): Promise<string>;
