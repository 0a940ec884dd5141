import type { AskModel, WritePrompt } from '../../context.js';
/**
 * Asks until `read` accepts the reply; a string from `read` says what is wrong with it.
 * Throws after three replies, or at once when the provider fails. `who` starts the message.
 */
export declare function askUntilRead<Answer extends object>(who: string, ask: AskModel, write: WritePrompt, read: (reply: string) => Answer | string): Promise<Answer>;
