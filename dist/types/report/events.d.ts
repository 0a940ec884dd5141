import type { TimelineEvent } from '../timeline/events.js';
export interface EventLine {
    /** One word for what happened. */
    label: string;
    text: string;
    /** How a call ended, unless it simply completed. */
    outcome?: string | undefined;
}
/** What a reader sees as one event, and the positions in the timeline that it stands for. */
export interface Moment {
    event: TimelineEvent;
    indexes: [number, ...number[]];
}
/** A request or an answer in words is in the timeline twice: as a message, and as an approval right after it. */
export declare function momentsOf(timeline: readonly TimelineEvent[]): Moment[];
/** An event on one line, safe to show. */
export declare function describeEvent(event: TimelineEvent, limit?: number): EventLine;
/** The same in columns, for a log. */
export declare function formatEvent(event: TimelineEvent, limit?: number): string;
