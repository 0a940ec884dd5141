import { describeCall } from '../timeline/calls.js';
import type {
  ApprovalRequestEvent,
  ApprovalResponseEvent,
  TimelineEvent,
  ToolCallEvent,
} from '../timeline/events.js';
import { lineEnd, oneLine } from './text.js';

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
export function momentsOf(timeline: readonly TimelineEvent[]): Moment[] {
  const moments: Moment[] = [];
  for (const [index, event] of timeline.entries()) {
    const last = moments.at(-1);
    const spoken = last && asSpoken(last.event, event);
    if (spoken) {
      last.event = spoken;
      last.indexes.push(index);
    } else moments.push({ event, indexes: [index] });
  }
  return moments;
}

function asSpoken(message: TimelineEvent, next: TimelineEvent): TimelineEvent | undefined {
  if (message.type === 'assistant_message' && next.type === 'approval_request' && next.data.via === 'text') {
    return { ...next, data: { ...next.data, text: message.data.text } };
  }
  if (
    message.type === 'user_message' &&
    next.type === 'approval_response' &&
    next.data.via !== 'permission'
  ) {
    return { ...next, data: { ...next.data, text: message.data.text } };
  }
  return undefined;
}

/** An event on one line, safe to show. */
export function describeEvent(event: TimelineEvent, limit = 160): EventLine {
  const line = lineOf(event);
  const isAgents =
    event.type === 'assistant_message' || (event.type === 'approval_request' && event.data.via === 'text');
  return { ...line, text: (isAgents ? lineEnd : oneLine)(line.text, limit) };
}

/** The same in columns, for a log. */
export function formatEvent(event: TimelineEvent, limit?: number): string {
  const { label, text, outcome } = describeEvent(event, limit);
  const who = event.parentCallId === undefined ? '' : `[${oneLine(event.agent ?? 'subagent', 30)}] `;
  return `${label.padEnd(8)} ${who}${text}${outcome ? ` (${outcome})` : ''}`.trimEnd();
}

function lineOf(event: TimelineEvent): EventLine {
  switch (event.type) {
    case 'user_message':
      if (event.data.source === 'plugin') return { label: 'plugin', text: event.data.text };
      return { label: event.parentCallId === undefined ? 'user' : 'task', text: event.data.text };
    case 'assistant_message':
      return { label: 'agent', text: event.data.text };
    case 'thought':
      return { label: 'thinks', text: event.data.text };
    case 'compaction':
      return { label: 'compact', text: event.data.text };
    case 'mishap':
      return { label: 'provider', text: event.data.text };
    case 'tool_call':
      return { label: 'call', text: describeCall(event), outcome: outcomeOfCall(event) };
    case 'patch':
      return { label: 'changed', text: event.data.files.slice(0, 50).join(', ') };
    case 'approval_request':
      return { label: 'asks', text: requestText(event) };
    case 'approval_response':
      return {
        label: responseLabel(event),
        text: event.data.text ?? `the ${event.data.permission ?? 'requested'} permission`,
      };
  }
}

function outcomeOfCall({ data }: ToolCallEvent): string | undefined {
  if (data.status === 'completed') return data.interrupted ? 'interrupted' : undefined;
  if (data.outsideWorkspace !== undefined) return 'outside the workspace';
  return data.status === 'failed' && data.exitCode !== undefined ? `exit ${data.exitCode}` : data.status;
}

function requestText(event: ApprovalRequestEvent): string {
  const { via, text, tool, permission, parameters = {} } = event.data;
  if (via !== 'permission' && text !== undefined) return text;
  const data = { callId: '', tool: tool ?? permission ?? via, parameters, status: 'completed' } as const;
  const call = describeCall({ ...event, type: 'tool_call', data });
  return via === 'permission' ? `permission for ${call}` : call;
}

function responseLabel({ data }: ApprovalResponseEvent): string {
  if (data.consent === false) return 'answered';
  return data.approved ? 'approved' : 'refused';
}
