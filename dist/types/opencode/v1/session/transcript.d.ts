import type { TimelineEvent } from '../../../timeline/events.js';
import type { Usage } from '../../../timeline/recording.js';
import type { Witnessed } from '../../session.js';
import { type SessionMessage } from './messages.js';
export interface Transcript extends Witnessed {
    sessionId: string;
    /** The messages of the session and, where they are known, of its subagents. */
    messages: ReadonlyMap<string, readonly SessionMessage[]>;
}
/** The order comes from the structure of the messages, since clocks alone put a call before its permission. */
export declare function timelineOf(transcript: Transcript): TimelineEvent[];
/** OpenCode reports 0 for a model with no price, so replies that all cost nothing have an unknown cost. */
export declare function usageOf(messages: readonly SessionMessage[]): Usage;
