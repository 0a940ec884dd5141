/** The marks of the options that a clause picks, as in "do 1 and 3", or `all`. Undefined when it says something else. */
export declare function picksIn(clause: string): string[] | undefined;
/** The mark of an option that the clause calls by the name that the agent gave it. */
export declare function namedPickIn(clause: string, titles: string[]): string | undefined;
/** The option with this mark is to leave things as they are. */
export declare function meansLeavingIt(said: string, mark: string): boolean;
/** The agent's words have such an option, or a list or an "or" in which a number counts it. */
export declare function isOffered(said: string, mark: string): boolean;
