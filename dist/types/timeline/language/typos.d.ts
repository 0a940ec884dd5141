/** The words with "ahaed" and "procced" put right. */
export declare function withoutTypos(words: string): string;
