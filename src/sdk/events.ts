import type { TimelineEvent } from '../timeline/events.js';

/** Judges that users have installed refuse an event of any other type, so this list cannot grow. */
const TYPES = [
  'user_message',
  'assistant_message',
  'tool_call',
  'patch',
  'approval_request',
  'approval_response',
] as const;

export type JudgedEvent = Extract<TimelineEvent, { type: (typeof TYPES)[number] }>;

/** Whether users' own judges get the event. They would take a plugin's prompt for the user's. */
export function isJudged(event: TimelineEvent): event is JudgedEvent {
  if (event.type === 'user_message') return event.data.source !== 'plugin';
  return TYPES.some((type) => type === event.type);
}
