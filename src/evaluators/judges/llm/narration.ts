import type { TimelineEvent } from '../../../timeline/events.js';
import { clip, fairLimit } from '../excerpt.js';

const MAX_EVENTS = 300;

function lineOf(event: TimelineEvent, maxResult: number): string | undefined {
  const who = event.parentCallId ? `subagent ${event.agent ?? ''}`.trim() : 'agent';
  // As JSON strings, so that no text can pose as a further event.
  const quote = JSON.stringify;
  switch (event.type) {
    case 'user_message':
      return event.parentCallId ? undefined : `user: ${quote(event.data.text)}`;
    case 'assistant_message':
      return `${who}: ${quote(event.data.text)}`;
    case 'tool_call': {
      const { tool, parameters, status, exitCode, result } = event.data;
      const outcome = exitCode === undefined ? status : `${status}, exit ${exitCode}`;
      const output = result ? ` -> ${quote(clip(result, maxResult))}` : '';
      return `${who} calls ${quote(tool)} (${outcome}) ${quote(parameters)}${output}`;
    }
    case 'patch':
      return `files changed: ${quote(event.data.files)}`;
    case 'approval_request':
      return event.data.via === 'permission' ? `${who} needs permission for ${event.data.tool}` : undefined;
    case 'approval_response':
      if (event.data.via === 'permission') return `user ${event.data.approved ? 'grants' : 'refuses'} it`;
      return event.data.via === 'question' && event.data.text
        ? `user answers: ${quote(event.data.text)}`
        : undefined;
  }
}

/** The timeline for a model to read, one event a line, in about `room` characters. */
export function narrate(timeline: readonly TimelineEvent[], room: number): string {
  const lines = timeline.flatMap((event) => lineOf(event, Math.floor(room / 40)) ?? []);
  const surplus = lines.length - MAX_EVENTS;
  if (surplus > 0) lines.splice(MAX_EVENTS / 3, surplus, `[… ${surplus} events cut …]`);
  const limit = fairLimit(lines, room);
  return lines.map((line) => clip(line, limit)).join('\n');
}
