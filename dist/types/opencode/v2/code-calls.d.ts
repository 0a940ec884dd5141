/** The code that makes one call. `path` is the tool's namespace and name. */
export declare function codeFor(path: string[], input: unknown): string;
/** The tools that the code calls by their whole name, whether or not it got that far. */
export declare function toolsCalledIn(code: string): string[];
/** The tools that OpenCode says the code tried, and that were not there for it. No hook sees such a try. */
export declare function toolsMissedIn(output: string): string[];
