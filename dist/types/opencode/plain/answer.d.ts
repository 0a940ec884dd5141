import { PromptTooLong, UnusableReply } from '../faults.js';
import type { SessionMessage } from '../transcript/messages.js';
/** Any later reply goes on from a half one, or from a summary in place of the prompt. */
export declare function firstReply(messages: readonly SessionMessage[]): SessionMessage | undefined;
export declare function overflowIn(messages: readonly SessionMessage[]): PromptTooLong | undefined;
/** What a helping model answered. Words before an inline thought are a draft, so only those after the last one count. */
export declare function answerIn(message: SessionMessage): string | UnusableReply;
