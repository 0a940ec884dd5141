import type { CallData } from './tool-call.js';
/** The calls of one turn. It marks those that the agent made a second time only because of the provider. */
export declare class TurnCalls {
    private readonly calls;
    private forgotten;
    private condensed;
    private broken;
    get isEmpty(): boolean;
    /** The model begins the turn anew, and knows nothing of its calls so far. */
    forget(): void;
    /** The model has only a summary of its calls so far. */
    condense(): void;
    addReply(calls: CallData[], brokeOff: boolean): void;
}
