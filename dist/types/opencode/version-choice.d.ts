import { type Problem } from '../input/problem.js';
import { type Installation, type InstallRequest } from './install/install.js';
import type { Definition } from './project/definitions.js';
import { type Layout } from './project/layout.js';
import { type Spelling } from './project/spelling.js';
/** Installs the version that the settings name, else the one that the project is written for. */
export declare function installFor(layout: Layout, request: Omit<InstallRequest, 'preferred'>): Promise<{
    installation: Installation;
    ignoredRules: string[];
}>;
/** Rules under a key that this version does not read. */
export declare function ignoredRulesOf({ ignored }: Spelling, major: Installation['major']): Problem[];
type Choice = Pick<InstallRequest, 'version' | 'path'>;
/** What `installFor` would refuse, as far as that is known with nothing installed or started. */
export declare function versionProblems(layout: Layout, choice: Choice): Problem[];
/** For a workspace that version 1 is about to load. A case's fixtures, files or setup may have added to the project. */
export declare function requireFirstSpelling(directory: string): void;
/** By the names that they will have in a run. On version 2 a skill with no `name` has its folder's. */
export declare function asLoaded(definitions: Definition[], layout: Layout, version: string | undefined): Definition[];
export {};
