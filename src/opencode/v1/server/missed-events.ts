import * as z from 'zod';
import { messageInfo } from '../session/messages.js';
import { answerOf, type Client } from './client.js';
import { identifiedPart, permissionRequest, questionRequest, type ServerEvent } from './events.js';

const storedMessages = z.array(z.object({ info: messageInfo, parts: z.array(identifiedPart) }));

/** A session's present state, told as events, for when the stream was down. */
export async function missedEvents(
  client: Client,
  directory: string,
  rootId: string,
): Promise<ServerEvent[]> {
  // Asked first: a session that was idle then has all its messages in what follows.
  const statuses = await answerOf(client.session.status({ directory }));
  const events: ServerEvent[] = [];
  const ids = [rootId];
  let replied = false;
  for (const sessionID of ids) {
    const messages = storedMessages.parse(await answerOf(client.session.messages({ sessionID, directory })));
    if (sessionID === rootId) replied = messages.at(-1)?.info.time.completed !== undefined;
    for (const { info, parts } of messages) {
      events.push({ type: 'message.updated', info });
      for (const part of parts) events.push({ type: 'message.part.updated', part });
    }
    for (const { id } of await answerOf(client.session.children({ sessionID, directory }))) {
      ids.push(id);
      events.push({ type: 'session.created', info: { id, parentID: sessionID } });
    }
  }
  const own = ({ sessionID }: { sessionID: string }): boolean => ids.includes(sessionID);
  for (const request of (await answerOf(client.permission.list({ directory }))).filter(own))
    events.push({ type: 'permission.asked', ...permissionRequest.parse(request) });
  for (const request of (await answerOf(client.question.list({ directory }))).filter(own))
    events.push({ type: 'question.asked', ...questionRequest.parse(request) });
  const isIdle = (all: typeof statuses): boolean => (all[rootId]?.type ?? 'idle') === 'idle';
  if (replied && isIdle(statuses) && isIdle(await answerOf(client.session.status({ directory }))))
    events.push({
      type: 'session.status',
      sessionID: rootId,
      status: { type: 'idle', attempt: 0, message: '', next: 0 },
    });
  return events;
}
