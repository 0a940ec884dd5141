import type { SessionListener } from '../session.js';
import type { SessionMessage } from '../transcript/messages.js';
import type { Retry, RetryPatience } from './retry-patience.js';
/** How the providers treat one conversation. Its `note` methods throw when waiting on is hopeless. */
export declare class ProviderWatch {
    private readonly patience;
    private readonly listener;
    private readonly failing;
    private readonly requests;
    /** By session, the ids of the replies that broke off in a row. */
    private readonly broken;
    constructor(patience: RetryPatience, listener: SessionListener);
    get trouble(): string | undefined;
    /** Resolves when the model may be asked. */
    beforeRequest(sessionId: string, model: string): Promise<void>;
    answers(sessionId: string): void;
    noteRetry(sessionId: string, retry: Retry): void;
    noteReply(message: SessionMessage): void;
    private wait;
}
