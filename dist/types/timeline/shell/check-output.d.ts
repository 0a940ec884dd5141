/** For a check whose exit code was lost in a pipe or a list. "0 errors, 0 failed" is no failure. */
export declare function outputShowsFailure(output: string): boolean;
/** The command was the wrong one for this project or this folder, so it checked nothing. */
export declare function outputShowsNoStart(output: string): boolean;
/** The command lines that a package manager says it runs for a script. */
export declare function echoedScripts(output: string): string[];
