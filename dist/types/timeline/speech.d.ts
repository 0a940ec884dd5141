/** A model's text in the order written: what it said to its reader, and what it only thought. */
export interface Piece {
    kind: 'speech' | 'thought';
    text: string;
    /** The text ends inside this thought. */
    isOpen?: boolean;
}
/**
 * Parts the thoughts that a model wrote inline from its speech. A thought that never closes runs to the end, and
 * one that only closes began at the start, since some servers put the opening mark in the prompt.
 */
export declare function separateThoughts(text: string): Piece[];
