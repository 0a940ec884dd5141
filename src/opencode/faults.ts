import { InputError } from '../input/problem.js';

/** The server died or cannot be followed. What ran on it says nothing about the agent. */
export class ServerLost extends Error {
  constructor(cause: string, lastLines: string[] = []) {
    const said = lastLines.length > 0 ? ` It last printed:\n${lastLines.join('\n')}` : '';
    super(`The OpenCode server was lost: ${cause}.${said}`);
  }
}

/** A model's provider failed, or OpenCode could not play the turn. */
export class ProviderFault extends Error {}

/** The provider refused a prompt for its size. */
export class PromptTooLong extends ProviderFault {}

/** A helping model replied, but not with a finished answer. Another try may do better. */
export class UnusableReply extends Error {
  constructor(readonly flaw: string) {
    super(`Its reply could not be used: ${flaw}.`);
  }
}

/** A request that OpenCode answered with an error. */
export class Refusal extends InputError {
  constructor(
    message: string,
    readonly path?: string | undefined,
  ) {
    super(message);
  }
}
