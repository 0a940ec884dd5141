import { type TimelineEvent, type UserMessageEvent } from './events.js';
import { type Ending, type Reading } from './reading.js';
import type { Step } from './step.js';
/** A turn of the main agent that ends in words. */
export interface Turn {
    /** The position of the user's message that began it. */
    start: number;
    /** The position of its last message. */
    index: number;
    /** What the agent said after its last call. */
    text: string;
    /** All that it said in the turn, which is where its plan is. */
    plan: string;
    reading: Reading | undefined;
    next?: UserMessageEvent['data'] & {
        index: number;
    };
}
export declare function turnsOf(timeline: readonly TimelineEvent[]): Turn[];
/** Each turn by the position of the message that answers it. The last may have none. */
export declare function byAnswer(turns: readonly Turn[]): Map<number | undefined, Turn>;
/** What the main agent said last. */
export declare function finalReply(timeline: readonly TimelineEvent[]): string;
/** The turn after which nobody has spoken. */
export declare function lastTurnOf(timeline: readonly TimelineEvent[]): Turn | undefined;
/** Between these positions the agent did more than look and run checks. */
export declare function workedIn({ start, index }: Pick<Turn, 'start' | 'index'>, steps: readonly Step[]): boolean;
/** Without `steps`, the rules may take an offer for a request for leave. */
export declare function endingOf(turn: Turn, steps?: readonly Step[]): Ending;
/** A person wrote these words, and did not say outright what they mean. */
export declare function needsReading({ source, approves }: UserMessageEvent['data']): boolean;
/** Our own "use your best judgement" allows nothing and ends nothing. */
export declare function leavesItOpen({ source, approves }: UserMessageEvent['data']): boolean;
/** What the user's next message means for the work that the turn proposed. */
export declare const replyTo: (turn: Turn) => "yes" | "no" | "neither";
