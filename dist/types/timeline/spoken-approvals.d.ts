import type { TimelineEvent } from './events.js';
/** Adds the requests made in words or with the `question` tool, and their answers. Idempotent. */
export declare function withSpokenApprovals(timeline: readonly TimelineEvent[]): TimelineEvent[];
