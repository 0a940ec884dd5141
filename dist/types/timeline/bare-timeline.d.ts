import type { TimelineEvent } from './events.js';
import type { Recording } from './recording.js';
/** All that a timeline alone tells of its session. Absolute paths start at `project` unless it shows another root. */
export declare function recordingOfTimeline(events: readonly TimelineEvent[], project: string): Recording;
