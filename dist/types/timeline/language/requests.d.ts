/** An `offer` leaves the choice to the user without asking outright: "I can fix it if you like." */
export type RequestKind = 'outright' | 'offer';
export declare function requestKind(text: string): RequestKind | undefined;
/** The last question is about the work in hand. "Anything else?" and "What next?" invite a new task. */
export declare function asksAboutWork(text: string): boolean;
/** "I will create a.txt. Makes sense?" says what the agent means to do and then asks for a yes or a no. */
export declare function putsPlanToUser(text: string): boolean;
/** "Is this a TypeScript project?" may be answered yes, and allows nothing. */
export declare function asksForFact(text: string): boolean;
