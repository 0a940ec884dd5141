import { CST, type LineCounter } from 'yaml';
export declare const MAX_NESTING = 64;
export declare const TOO_DEEP = "Values are nested more than 64 levels deep.";
/** Ends the reading of a file. */
export declare class Refusal extends Error {
    readonly line: number;
    constructor(line: number, message: string);
}
/** Feeds the parser by hand, to refuse what is too deep or too long before anything is built from it. */
export declare function tokensOf(text: string, counter: LineCounter): Generator<CST.Token>;
