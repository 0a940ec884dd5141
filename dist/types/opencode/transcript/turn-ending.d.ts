import type { TurnEnding } from '../session.js';
import { type SessionMessage } from './messages.js';
/** `messages` are a session's own, from the turn's prompt on. */
export declare function endingOf(messages: readonly SessionMessage[]): TurnEnding;
/** The session's last reply was begun, and no request was made for it. */
export declare function diedUnasked(messages: readonly SessionMessage[]): boolean;
/** The reply has ended the turn with no output token. */
export declare function isBlank(message: SessionMessage): boolean;
