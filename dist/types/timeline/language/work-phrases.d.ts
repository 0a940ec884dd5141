import { Phrases } from './sentences.js';
/** The agent says what it means to do. */
export declare const INTENTION: Phrases;
/** The message holds work that is still to be done. */
export declare const PLAN: Phrases;
/** Points to work that could be done, more loosely than a plan. */
export declare const REMEDY: Phrases;
export declare const FINISHED: Phrases;
/** The offer goes beyond what was asked. */
export declare const FURTHER: Phrases;
/** The request is to go on with what was asked. */
export declare const GOING_ON: Phrases;
/** The request is to carry out what the message laid out. */
export declare const STARTING: Phrases;
/** Puts the work as a favour, which the user may well not want. */
export declare const BY_YOUR_WISH: Phrases;
/** Something is wrong, and to mend it is most likely the task. */
export declare const FAULT: Phrases;
/** Trouble that is over, or that the task did not cause. */
export declare const UNRELATED: Phrases;
