/** The text says that something failed, in its own words or with a line of the command's output. */
export declare function reportsFailure(text: string, output: string): boolean;
