import type { Reply } from '../reading.js';
import { type Clause } from './reply-clauses.js';
export declare function answersByNumber(text: string): boolean;
/** What a reply means when it is not known what it answers. */
export declare function readReply(text: string): Reply;
export declare function replyOf(clauses: Clause[]): Reply;
/** "None", "No, go for it": a no that is followed by nothing but agreement. */
export declare function raisesNoObjection(text: string): boolean;
/** "Yes" or "go ahead", which needs no question just before it. A bare "ok" does. */
export declare function agreesFirmly(text: string): boolean;
/** "Go ahead" or "do it", which cannot be the answer to a question about a fact. */
export declare function tellsToGoAhead(text: string): boolean;
/** "Now look at the notes", "Delete it": more than an answer to the agent's question. */
export declare function setsTask(text: string): boolean;
/** "Thanks", "ok, continue": the user adds no task. */
export declare function addsNothing(text: string): boolean;
/** A question or a doubt, after which the agent's request still waits for its answer. */
export declare function hesitates(text: string): boolean;
/** "Fix the code", as the label of an option. */
export declare function namesAction(label: string): boolean;
