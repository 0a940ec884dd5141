/** A tree's `.gitignore` files, applied without starting git. */
export declare class IgnoreRules {
    private readonly read;
    private readonly byFolder;
    /** `read` gives a file's text, or `''` when there is none. */
    constructor(read: (path: string) => string);
    ignores(path: string): boolean;
    private rulesOf;
}
