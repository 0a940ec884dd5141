import { type Clause } from './reply-clauses.js';
/** The clauses of a reply, each with the tone that it has as an answer to these words. */
export declare function clausesAnswering(said: string, answer: string): Clause[];
/** The words asked nothing but named work that could be done, and this yes is a plain go-ahead for it. */
export declare function takesUpProposal(said: string, answer: string): boolean;
