/** One word of a shell script, whatever it holds. */
export declare function quote(word: string): string;
export declare function commandLine(words: readonly string[]): string;
