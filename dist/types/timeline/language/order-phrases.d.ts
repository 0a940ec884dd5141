import { Phrases } from './sentences.js';
/** Words that wrap an order: "could you", "I want you to". */
export declare const WRAPPER: Phrases;
/** An order that is put as a question. */
export declare const POLITE: Phrases;
/** Verbs that mean "carry out", whatever was proposed. */
export declare const CARRY_OUT: Phrases;
/** An object that points back to what the agent said. */
export declare const POINTS_BACK: Phrases;
/** Words that say nothing of which work is meant. */
export declare const SMALL_WORD: Phrases;
/** After the first word, shows that it is a subject and no verb. */
export declare const TELLING: Phrases;
export declare const DONT: Phrases;
/** To forbid one of these is to forbid the work, whatever it is. */
export declare const ANY_WORK: Phrases;
/** Says how to do the work, where another verb would set other work. */
export declare const PROVISO: Phrases;
