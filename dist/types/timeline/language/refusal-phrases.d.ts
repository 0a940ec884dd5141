import { Phrases } from './sentences.js';
export declare const NO: Phrases;
/** Puts off or forbids all of the work, so it outweighs a yes beside it. */
export declare const HOLD: Phrases;
/** "Don't delete it" refuses what was asked; "don't delete notes.txt" only limits a yes. */
export declare const FORBIDDING: Phrases;
export declare const FORBIDDING_IT: Phrases;
/** Turns round the yes before it: "Claro que não", "Natuurlijk niet". */
export declare const DENYING: Phrases;
/** Ends the work wherever in a message it stands. */
export declare const STOP: Phrases;
/** Also said by someone who only has a question. */
export declare const PAUSE: Phrases;
/** Hands work on, so that to forbid it leaves the work itself allowed. */
export declare const SHIPPING: Phrases;
