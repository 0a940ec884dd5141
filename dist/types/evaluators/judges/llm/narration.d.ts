import type { TimelineEvent } from '../../../timeline/events.js';
/** The timeline for a model to read, one event a line, in about `room` characters. */
export declare function narrate(timeline: readonly TimelineEvent[], room: number): string;
