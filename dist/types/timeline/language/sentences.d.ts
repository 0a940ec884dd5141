export interface Sentence {
    /** Folded words with one space between them. */
    text: string;
    /** The same words, cut at commas, dashes and "but". */
    clauses: string[];
    question: boolean;
    /** It ends in a colon, so it goes on in the lines below. */
    leadsIn: boolean;
    /** The number of its line, and what Markdown makes of that line. */
    line: number;
    layout: 'prose' | 'item' | 'heading';
}
/** Lower case with no accents and no apostrophes, so that "Sí" is "si" and "don't" is "dont". */
export declare function fold(text: string): string;
export declare function isUnspaced(text: string): boolean;
/** The text without fenced code, block quotes and long quotations: words that are shown, not said. */
export declare function ownWords(text: string): string;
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
    /** The words on both sides of the first match, if there is one. */
    around(text: string): {
        before: string;
        after: string;
    } | undefined;
    /** The words after a match at the very start, if there is one. */
    after(text: string): string | undefined;
    starts(text: string): boolean;
    /** The text without any of these phrases at its start. */
    skip(text: string): string;
    replace(text: string, words: string): string;
    private pattern;
}
