import { type NpmContext } from './npm.js';
import type { Major } from './releases.js';
/** What `provideInstall` and OpenCode add to a config folder. */
export declare const INSTALL_FILES: string[];
/** OpenCode runs `npm install` in every config folder, and waits for it, unless the folder looks like this. */
export declare function satisfiedInstall(folder: string, names: string[]): void;
/**
 * Gives a config folder what its tools and plugins import, installed once for all workspaces and runs.
 * Resolves with true, and installs nothing, when the user's own `node_modules` at `existing` will serve.
 */
export declare function provideInstall(folder: string, { version, major, existing }: {
    version: string;
    major?: Major;
    existing: string | undefined;
}, context: NpmContext): Promise<boolean>;
export declare function packagesFolder(cache: string): string;
