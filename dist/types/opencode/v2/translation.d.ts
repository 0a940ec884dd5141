import type { MessageInfo, MessagePart, SessionError } from '../transcript/messages.js';
import type { Failure, StoredMessage } from './messages.js';
/** A message in the form that transcripts are made from. Its parts have ids that sort in their order. */
export interface Translated {
    info: MessageInfo;
    parts: Map<string, MessagePart>;
}
/** Undefined for a message that says nothing to a timeline. `isWatched`: our plugin sees the session's calls. */
export declare function translated(message: StoredMessage, sessionID: string, isWatched: boolean): Translated | undefined;
export declare function withoutPreface(prompt: string): string;
export declare function errorOf({ type, message, status }: Failure): SessionError;
export declare function numbered(parts: MessagePart[]): Translated['parts'];
