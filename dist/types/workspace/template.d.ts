import { type Listing } from './listing.js';
/** Files to take from one folder. A later layer replaces an earlier one's files. */
export interface Layer extends Listing {
    root: string;
    /** A link whose target would be missing is replaced by a copy of the target. */
    embedsLinks?: boolean;
}
/** The state that every trial starts from. No agent ever works in it. */
export interface Template {
    directory: string;
    /** Its files, each to the path that it was copied from. */
    files: Map<string, string>;
    /** Dependency folders, each to where it lies. Only workspaces get a copy, since they are large. */
    dependencies: Map<string, string>;
    links: Record<string, string>;
    /** The folder that it was copied from, when it holds a Python environment: those name their place in full. */
    alias: string | undefined;
    /** Some link leads to a place that the template does not hold. */
    hasOutsideLinks: boolean;
    /** Git's hash of all its files. */
    tree: string;
    ignores(path: string): boolean;
}
/** `untracked` are patterns that git should not show to the agent. */
export declare function createTemplate(directory: string, layers: Layer[], untracked: string[]): Promise<Template>;
