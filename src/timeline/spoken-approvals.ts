import type { TimelineEvent } from './events.js';
import { type Exchange, exchangesOf } from './exchanges.js';
import { turnsOf } from './turns.js';

/** Adds the requests made in words or with the `question` tool, and their answers. Idempotent. */
export function withSpokenApprovals(timeline: readonly TimelineEvent[]): TimelineEvent[] {
  const events = timeline.filter((event) => !isSpokenApproval(event));
  const added = new Map<number, TimelineEvent[]>();
  for (const exchange of exchangesOf(events, turnsOf(events))) {
    if (exchange.unasked) continue;
    for (const [index, event] of eventsOf(exchange, events))
      added.set(index, [...(added.get(index) ?? []), event]);
  }
  return events.flatMap((event, index) => [event, ...(added.get(index) ?? [])]);
}

function isSpokenApproval({ type, data }: TimelineEvent): boolean {
  if (type !== 'approval_request' && type !== 'approval_response') return false;
  return data.via === 'text' || data.via === 'question';
}

function* eventsOf(exchange: Exchange, events: TimelineEvent[]): Generator<[number, TimelineEvent]> {
  const { via, index, text, consent, answers } = exchange;
  const request = events[index];
  if (!request) return;
  const call = request.type === 'tool_call' ? request.data : undefined;
  const shared = { via, ...(call && { callId: call.callId, consent }) };
  const asked = { ...shared, text, ...(call && { tool: call.tool, parameters: call.parameters }) };
  yield [index, { ...request, type: 'approval_request', data: asked }];
  for (const answer of answers) {
    const source = events[answer.index];
    if (!source || (via === 'text' && answer.reply === 'neither')) continue;
    const approved = answer.reply === 'yes';
    const data = { ...shared, approved, requestTimestamp: request.timestamp, text: answer.text };
    yield [answer.index, { ...source, type: 'approval_response', data }];
  }
}
