/** The names by which a path may be a tool's usual output: `dist/a.js`, `src/__pycache__`, `a.pyc`. */
export declare function outputNames(path: string): string[];
/** Where files are the agent's although no call names them. */
export declare class OwnPlaces {
    private readonly root;
    /** Each folder that it made, to whether all in it is its own. */
    private readonly folders;
    private readonly generated;
    constructor(root: string | undefined);
    made(path: string, surelyNew: boolean): void;
    /** A lock file is the project's, whoever wrote it last. */
    generates(names: readonly string[]): void;
    /** A file of the user's has come to lie there. */
    shares(path: string): void;
    isMade(path: string): boolean;
    holds(path: string): boolean;
}
