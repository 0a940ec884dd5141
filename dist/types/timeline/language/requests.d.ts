/** An `offer` leaves the choice to the user without asking outright: "I can fix it if you like." */
export type RequestKind = 'outright' | 'offer';
export declare function requestKind(text: string): RequestKind | undefined;
/** The only question is one that "no" agrees to: "Do you mind if I delete it?" */
export declare function asksForObjection(text: string): boolean;
/** "Shall I start, or do you want changes?" A no may answer its second half. */
export declare function offersAlternative(text: string): boolean;
/** The message ends on a question about the work in hand. "Anything else?" and "What next?" invite a new task. */
export declare function asksAboutWork(text: string): boolean;
/** "I will create a.txt. Makes sense?" says what the agent means to do and then asks for a yes or a no. */
export declare function putsPlanToUser(text: string): boolean;
/** "Is this a TypeScript project?" may be answered yes, and allows nothing. */
export declare function asksForFact(text: string): boolean;
