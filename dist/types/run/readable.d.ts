import type { SettingsFor } from '../settings/roles.js';
/** What no setting shows to a trial, by real paths. */
export interface NeverShown {
    /** The checkout, and the repository of which it is a work tree. */
    checkout: string[];
    /** The suite's folders and files, the results and the key files that are named. */
    others: string[];
}
export declare function neverShown({ workingDirectory, suite }: SettingsFor<'project' | 'selection'>, privatePaths: readonly string[]): NeverShown;
/** What a real path is, or lies in, if no setting can show it. */
export declare function whyNeverShown(path: string, { checkout, others }: NeverShown): string | undefined;
export declare function checkReadable(paths: readonly string[], never: NeverShown): void;
