import type { Retry } from '../live/retry-patience.js';
import { type MessageInfo, type MessagePart, type SessionError } from '../transcript/messages.js';
import type { EventOf } from './events.js';
import type { Failure, StoredMessage } from './messages.js';
/** A message in the form that transcripts are made from. Its parts have ids that sort in their order. */
export interface Translated {
    info: MessageInfo;
    parts: Map<string, MessagePart>;
}
/** Undefined for a message that says nothing to a timeline. `isWatched`: our plugin sees the session's calls. */
export declare function translated(message: StoredMessage, sessionID: string, isWatched: boolean): Translated | undefined;
/** OpenCode 2 counts the try that is to come. */
export declare function retryOf({ attempt, at: next, error }: EventOf<'session.retry.scheduled'>): Retry;
export declare function errorOf({ type, message, status }: Failure): SessionError;
export declare function numbered(parts: MessagePart[]): Translated['parts'];
