import type { TimelineEvent } from '../timeline/events.js';
/** Judges that users have installed refuse an event of any other type, so this list cannot grow. */
declare const TYPES: readonly ["user_message", "assistant_message", "tool_call", "patch", "approval_request", "approval_response"];
export type JudgedEvent = Extract<TimelineEvent, {
    type: (typeof TYPES)[number];
}>;
/** Whether users' own judges get the event. They would take a plugin's prompt for the user's. */
export declare function isJudged(event: TimelineEvent): event is JudgedEvent;
export {};
