/** The server died or cannot be followed. What ran on it says nothing about the agent. */
export declare class ServerLost extends Error {
    constructor(cause: string);
}
/** A model's provider failed, or OpenCode could not play the turn. */
export declare class ProviderFault extends Error {
}
