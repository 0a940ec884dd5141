export declare function tellsOwnDoing(words: string): boolean;
/** The text cites a code of the output, or states something of a file or an identifier that the output names. */
export declare function restatesOutput(text: string, output: string): boolean;
