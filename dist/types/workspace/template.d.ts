import { type Listing } from './listing.js';
/** Files to take from one folder. A later layer replaces an earlier one's files. */
export interface Layer extends Listing {
    root: string;
    /** The folder of the template that it goes to. Default: its root. */
    at?: string;
    /** A link whose target would be missing is replaced by a copy of the target. */
    embedsLinks?: boolean;
    /** Absolute files and folders that must not come in through a link or in a dependency folder. */
    secrets?: ReadonlySet<string>;
    /** Of a linked folder that has some of these absolute files, only those are copied. */
    tracked?: ReadonlySet<string>;
}
/** The state that every trial starts from. No agent ever works in it. */
export interface Template {
    directory: string;
    /** The folder in it where the agent starts, `''` at its root. All other paths are from the root. */
    start: string;
    /** Its files, each to the path that it was copied from. */
    files: Map<string, string>;
    /** Dependency folders, each to where it lies. Only workspaces get a copy, since they are large. */
    dependencies: Map<string, string>;
    /** Files in those folders that no workspace gets. */
    withheld: Set<string>;
    links: Record<string, string>;
    /** The `path` that one `of` its folders was copied from, when that holds a Python environment: those name their place in full. */
    alias: {
        path: string;
        of: string;
    } | undefined;
    /** Some link leads to a place that the template does not hold. */
    hasOutsideLinks: boolean;
    /** Git's hash of all its files. */
    tree: string;
    ignores(path: string): boolean;
}
export declare const GIT_USER = "[user]\n  name = opencode-eval\n  email = opencode-eval@example.invalid\n";
/** `untracked` are patterns that git should not show to the agent. */
export declare function createTemplate(directory: string, layers: Layer[], untracked: string[], start?: string): Promise<Template>;
