/** The message's request is for more than was asked, so the agent is not waiting. `worked`: it has changed something. */
export declare function offersMore(text: string, worked: boolean): boolean;
