/** The text says that something failed or what is wrong, in its own words or in those of the command's output. */
export declare function reportsFailure(text: string, output: string): boolean;
