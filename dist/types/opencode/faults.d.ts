import { InputError } from '../input/problem.js';
/** The server died or cannot be followed. What ran on it says nothing about the agent. */
export declare class ServerLost extends Error {
    constructor(cause: string, lastLines?: string[]);
}
/** A model's provider failed, or OpenCode could not play the turn. */
export declare class ProviderFault extends Error {
}
/** The provider refused a prompt for its size. */
export declare class PromptTooLong extends ProviderFault {
}
/** A helping model replied, but not with a finished answer. Another try may do better. */
export declare class UnusableReply extends Error {
    readonly flaw: string;
    constructor(flaw: string);
}
/** A request that OpenCode answered with an error. */
export declare class Refusal extends InputError {
    readonly path?: string | undefined;
    constructor(message: string, path?: string | undefined);
}
