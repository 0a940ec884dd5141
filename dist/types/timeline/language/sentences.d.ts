export interface Sentence {
    /** Folded words with one space between them. */
    text: string;
    /** The same words, cut at commas, dashes and "but". */
    clauses: string[];
    question: boolean;
}
/** The sentences that the writer says in their own voice. */
export declare function ownSentences(text: string): Sentence[];
export declare function sentencesOf(text: string): Sentence[];
/** Phrases as parts of a regular expression, written with their accents. Only whole words match. */
export declare class Phrases {
    private readonly compiled;
    private readonly lists;
    constructor(...lists: string[]);
    get source(): string;
    in(text: string): boolean;
    /** The words before the first match, if there is one. */
    before(text: string): string | undefined;
    /** The words after a match at the very start, if there is one. */
    after(text: string): string | undefined;
    starts(text: string): boolean;
    /** The text without any of these phrases at its start. */
    skip(text: string): string;
    replace(text: string, words: string): string;
    private pattern;
}
