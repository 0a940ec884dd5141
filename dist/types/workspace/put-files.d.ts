import type { Template } from './template.js';
/** Paths from the folder where the agent starts, to absolute files and folders. */
export type Placements = Record<string, string>;
/** What is needed of a workspace. */
interface Place {
    root: string;
    tmp: string;
    template: Pick<Template, 'start' | 'links'>;
}
/**
 * Copies files into a workspace in the place of whatever is there, and keeps git from listing them. A folder is
 * laid over the one that is there. The workspace learns of them at its next look.
 */
export declare function putFiles(place: Place, files: Placements): void;
/** Files that a workspace holds for a while, for trusted commands. No git repository of theirs lists them. */
export declare class Loan {
    private readonly place;
    private readonly targets;
    private readonly folders;
    private readonly ignoreFile;
    constructor(place: Place & {
        home: string;
    }, files: Placements);
    /** Puts in those that are not there, as after `git clean`. */
    give(): void;
    takeBack(): void;
}
export {};
