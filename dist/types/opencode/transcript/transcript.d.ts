import type { TimelineEvent } from '../../timeline/events.js';
import type { Witnessed } from '../session.js';
import type { SeenCall } from './call-ledger.js';
import { type SessionMessage } from './messages.js';
import { type Prompts } from './user-messages.js';
export interface Transcript extends Witnessed {
    sessionId: string;
    /** The messages of the session and, where they are known, of its subagents. */
    messages: ReadonlyMap<string, readonly SessionMessage[]>;
    /** An export has neither. */
    prompts?: Prompts;
    seen?: readonly SeenCall[];
}
/** The order comes from the structure of the messages, since clocks alone put a call before its permission. */
export declare function timelineOf(transcript: Transcript): TimelineEvent[];
