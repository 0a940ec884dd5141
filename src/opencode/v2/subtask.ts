import { newMessageId } from '../live/message-log.js';
import type { ToolPart } from '../transcript/messages.js';
import { withoutPreface } from '../vocabulary.js';
import type { EventOf } from './events.js';
import { numbered, type Translated } from './translation.js';

/**
 * A command that runs as a subagent leaves neither a prompt nor a call in its session. These are the two, as
 * they would be had the agent handed the command on.
 */
export function subtaskMessages(
  { sessionID: child, parentID: sessionID = '', agent, title, created }: EventOf<'session.created'>,
  text: string,
  command: string,
): [Translated, Translated] {
  const prompt = withoutPreface(text);
  const call: ToolPart = {
    type: 'tool',
    callID: `subtask_${child}`,
    tool: 'task',
    state: {
      status: 'completed',
      input: { prompt, description: title, subagent_type: agent, command },
      output: '',
      metadata: { sessionId: child, sessionID: child, status: 'running' },
      time: { start: created },
    },
  };
  const time = { created, completed: created + 1 };
  return [
    {
      info: { id: newMessageId(), sessionID, role: 'user', time: { created: created - 1 } },
      parts: numbered([{ type: 'text', text: prompt }]),
    },
    {
      info: { id: newMessageId(), sessionID, role: 'assistant', agent, time, isMadeUp: true },
      parts: numbered([call]),
    },
  ];
}
