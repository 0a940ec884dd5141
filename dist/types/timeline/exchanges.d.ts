import { type TimelineEvent, type UserMessageEvent } from './events.js';
import { type Reply } from './reading.js';
import { type Turn } from './turns.js';
/** The agent asks the user something, in words at the end of its turn or with the `question` tool. */
export interface Exchange {
    via: 'text' | 'question';
    /** The position of the agent's message or of its `question` call. */
    index: number;
    text: string;
    /** All that the agent said in that turn up to the request, which is where its plan is. */
    plan: string;
    /** False for a question that asks for information. */
    consent: boolean;
    /** The agent only proposed the work, and the user agreed unasked. */
    unasked?: boolean;
    /** A request that the user first put off, or later took back, has more than one. */
    answers: {
        index: number;
        reply: Reply;
        text: string;
    }[];
}
/** A subagent's prompt is a `user_message` too, but another agent wrote it. So is a plugin's. */
export declare function isFromUser(event: TimelineEvent): event is UserMessageEvent;
export declare function exchangesOf(timeline: readonly TimelineEvent[], turns: readonly Turn[]): Exchange[];
/** What a message means for an earlier request, when the turn before it made none. */
export declare function lateReply({ text, approves, source }: UserMessageEvent['data'], turn: Turn | undefined): Reply;
