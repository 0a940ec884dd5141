import { Phrases } from './sentences.js';
/** Agreement that is worded as a negation. */
export declare const NO_OBJECTION: Phrases;
/** A negation that forbids nothing. */
export declare const HARMLESS: Phrases;
export declare const YES: Phrases;
/** Tells the agent to act, so it agrees even where no question came just before. */
export declare const GO_AHEAD: Phrases;
/** Agrees when it stands alone, but also opens a remark about something else. */
export declare const ACKNOWLEDGEMENT: Phrases;
export declare const COURTESY: Phrases;
/** What "no" and its like are, in answer to "Any objections?" */
export declare const NONE: Phrases;
export declare const UNSURE: Phrases;
/** After a bare "ok", the user speaks of what they will do or do not like. */
export declare const RESERVATION: Phrases;
export declare const OTHER_TOPIC: Phrases;
export declare const SECOND_THOUGHT: Phrases;
export declare const INSTEAD: Phrases;
