import type { TimelineEvent } from '../../timeline/events.js';
import { type MessageInfo, modelOf } from './messages.js';

export type Origin = Pick<TimelineEvent, 'sessionId' | 'agent' | 'model' | 'parentCallId'>;

export function originOf(
  info: Omit<MessageInfo, 'id' | 'role' | 'time'>,
  parentCallId: string | undefined,
): Origin {
  const agent = info.agent ?? info.mode;
  const model = modelOf(info);
  return {
    sessionId: info.sessionID,
    ...(agent && { agent }),
    ...(model && { model }),
    ...(parentCallId && { parentCallId }),
  };
}
