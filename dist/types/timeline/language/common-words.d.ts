import { Phrases } from './sentences.js';
export declare const NEGATION: Phrases;
/** Words that open a clause and change nothing in it. */
export declare const FILLER: Phrases;
export declare const DELETING: Phrases;
/** Verbs that ask for a change when a clause starts with them. */
export declare const CHANGING: Phrases;
/** Verbs for work that needs approval, whether or not it changes a file. */
export declare const ACTING: Phrases;
/** English verbs that an order or a proposal starts with, beyond those that act. */
export declare const WORKING: Phrases;
export declare const QUESTION_WORD: Phrases;
/** Something is broken, which is news and neither an order nor an answer. */
export declare const TROUBLE: Phrases;
