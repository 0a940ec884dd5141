interface Place {
    /** A workspace's folder, and the root of its repository in that. */
    folder: string;
    root: string;
}
/** What a case's set-up left in one workspace, kept so that others can start from it. */
export declare class StartState {
    private readonly folder;
    private readonly source;
    /** In the repository, from its root and parents first: what was made, changed or deleted. */
    readonly paths: ReadonlySet<string>;
    /** Beside the repository, from the workspace's folder. */
    private readonly beside;
    /** Copies that hold the path of the workspace in which they were made, as a git remote or a Python environment does. */
    private readonly bound;
    /** It has a pipe or a socket, of which there can be no copy. */
    private hasSpecials;
    /** `touched` are all that may differ from the template. */
    constructor(folder: string, source: Place, touched: Iterable<string>);
    get caches(): string;
    /** Another workspace can start just as this one does. Git's objects cannot be rewritten as files are. */
    get isCopyable(): boolean;
    /** The first of the texts that a link, a git hook or git's configuration holds. */
    pointsTo(texts: readonly string[]): string | undefined;
    /** Puts back what lay beside the repository, in a workspace's `folder`. */
    surround(folder: string): void;
    /** Where the copy of `path` lies, as the workspace in `folder` needs it. */
    copyFor(folder: string, path: string): string;
    private save;
}
export {};
