/** The server died or cannot be followed. What ran on it says nothing about the agent. */
export class ServerLost extends Error {
  constructor(cause: string) {
    super(`The OpenCode server was lost: ${cause}.`);
  }
}

/** A model's provider failed, or OpenCode could not play the turn. */
export class ProviderFault extends Error {}
