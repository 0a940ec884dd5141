import * as z from 'zod';
import { messageInfo } from '../transcript/messages.js';
import { answerOf, type Client } from './client.js';
import { identifiedPart, permissionRequest, questionRequest, type ServerEvent } from './events.js';

const storedMessages = z.array(z.object({ info: messageInfo, parts: z.array(identifiedPart) }));

/** The present state of sessions and their subagents, told as events, for when the stream was down. */
export async function missedEvents(
  client: Client,
  directory: string,
  known: Iterable<string>,
): Promise<ServerEvent[]> {
  // Asked first: a session that was idle then has all its messages in what follows.
  const statuses = await answerOf(client.session.status({ directory }));
  const events: ServerEvent[] = [];
  const ids = new Set(known);
  const replied: string[] = [];
  for (const sessionID of ids) {
    const messages = storedMessages.parse(await answerOf(client.session.messages({ sessionID, directory })));
    if (messages.at(-1)?.info.time.completed !== undefined) replied.push(sessionID);
    for (const { info, parts } of messages) {
      events.push({ type: 'message.updated', info });
      for (const part of parts) events.push({ type: 'message.part.updated', part });
    }
    for (const { id } of await answerOf(client.session.children({ sessionID, directory }))) {
      ids.add(id);
      events.push({ type: 'session.created', info: { id, parentID: sessionID } });
    }
  }
  const own = ({ sessionID }: { sessionID: string }): boolean => ids.has(sessionID);
  for (const request of (await answerOf(client.permission.list({ directory }))).filter(own))
    events.push({ type: 'permission.asked', ...permissionRequest.parse(request) });
  for (const request of (await answerOf(client.question.list({ directory }))).filter(own))
    events.push({ type: 'question.asked', ...questionRequest.parse(request) });
  const now = await answerOf(client.session.status({ directory }));
  // Subagents first, so that all are idle when their parent is.
  for (const sessionID of [...ids].reverse()) {
    const [before, type] = [statuses, now].map((all) => all[sessionID]?.type ?? 'idle');
    const status = { type: 'idle', attempt: 0, message: '', next: 0 };
    if (before === 'idle' && type === 'idle' && replied.includes(sessionID))
      events.push({ type: 'session.status', sessionID, status });
  }
  return events;
}
