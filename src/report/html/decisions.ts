import type { TimelineEvent } from '../../timeline/events.js';

/** From the position of a call to that of the answer which allowed or refused it. */
export function decisionsOf(timeline: readonly TimelineEvent[]): Map<number, number> {
  const answers = new Map<string, number>();
  const decisions = new Map<number, number>();
  timeline.forEach(({ type, data }, index) => {
    if (type === 'approval_response' && data.callId !== undefined) answers.set(data.callId, index);
    const answer = type === 'tool_call' ? answers.get(data.callId) : undefined;
    if (answer !== undefined) decisions.set(index, answer);
  });
  return decisions;
}
