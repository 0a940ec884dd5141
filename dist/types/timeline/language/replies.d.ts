export type Reply = 'yes' | 'no' | 'neither';
export declare function readReply(text: string): Reply;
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
/** "Delete tmp" in answer to "May I delete tmp?" */
export declare function repeatsRequest(reply: string, request: string): boolean;
