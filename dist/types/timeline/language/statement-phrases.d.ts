import { Phrases } from './sentences.js';
/** Says outright that the agent waits for approval. */
export declare const AWAITS_APPROVAL: Phrases;
/** Asks to confirm, which is leave unless it is facts that are to be confirmed. */
export declare const AWAITS_CONFIRMATION: Phrases;
/** The agent cannot work until the user changes its mode. */
export declare const AWAITS_MODE: Phrases;
/** The work is next, and has not begun. */
export declare const NOT_BEGUN: Phrases;
/** A condition that is the user's wish. */
export declare const IF_YOU_WISH: Phrases;
/** The agent as the one who can or will act. */
export declare const I_WILL: Phrases;
/** An offer with no condition. */
export declare const I_CAN: Phrases;
/** The agent says what it could do, and not what it has found. */
export declare const ABLE: Phrases;
/** Turns to what the user can do. */
export declare const YOU_CAN: Phrases;
export declare const TELL_ME: Phrases;
/** Asks the user for something that only they have. */
export declare const WANTS_FACT: Phrases;
/** What follows these is over, or someone else's words. */
export declare const RETELLING: Phrases;
