import { Phrases } from './sentences.js';
export declare const FINE = "(?:ok|okay|fine|alright|all right|good|right|correct|acceptable|reasonable|agreeable)";
export declare const GO_ON = "(?:proceed|continue|go ahead|go on|carry on|keep going|move forward|move on|start|begin|get started)";
export declare const CONSENT = "(?:approval|permission|confirmation|consent|go ahead|green light|sign off|ok|okay|authori[sz]ation|yes|thumbs up|blessing)";
/** Asks for leave whatever else the question holds. */
export declare const LEAVE: Phrases;
/** The agent names itself as the one who would do what follows, at the user's wish. */
export declare const AT_YOUR_WISH: Phrases;
/** The same in words that also fit a question about how to do it. */
export declare const MODAL: Phrases;
/** A whole question of a word or two: "Proceed?", "OK?" */
export declare const SHORT: Phrases;
/** Asks whether the user is content with what was just said. */
export declare const CONTENT: Phrases;
/** Asks for an opinion, which is a request only where a plan came before. */
export declare const OPINION: Phrases;
/** Hands the user a choice between ways to go on. */
export declare const WHICH_WAY: Phrases;
/** Invites a new task, or offers help in general. */
export declare const NOT_ABOUT_WORK: Phrases;
/** After "should I": how to do the work, not whether. */
export declare const MANNER: Phrases;
export declare const OR: Phrases;
/** Opens a question about how things are. */
export declare const ABOUT_A_FACT: Phrases;
export declare const EXAMPLE: Phrases;
