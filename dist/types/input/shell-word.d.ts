/** Any text as one word of a command that is printed for a person to paste. */
export declare function shellWord(word: string): string;
