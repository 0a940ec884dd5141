import * as z from 'zod';
import { jobOf } from './background.js';
import type { Client } from './client.js';
import { form, inboxItem, permissionRequest, type ServerEvent, type StoredEvent } from './events.js';
import { type StoredMessage, storedMessage } from './messages.js';

const page = z.object({ data: z.array(storedMessage), cursor: z.object({ next: z.string().nullish() }) });
const listed = z.object({ data: z.array(z.looseObject({ id: z.string() })) });
const active = z.object({ data: z.record(z.string(), z.unknown()) });
const PAGE_SIZE = 200;

/** The present state of sessions and their subagents, told as events, for when the stream was down. */
export async function missedEvents(
  client: Client,
  directory: string,
  known: Iterable<string>,
): Promise<(ServerEvent | StoredEvent)[]> {
  // Asked first: a session that has ended its turn by then has all its messages in what follows.
  const working = active.parse(await client.ask('GET /session/active', {})).data;
  const now = { eventID: '', created: Date.now() };
  const events: (ServerEvent | StoredEvent)[] = [];
  const states: ServerEvent[] = [];
  const ids = new Set(known);
  for (const sessionID of ids) {
    const at = { ...now, sessionID };
    const waiting = listed.parse(await client.ask('GET /session/{sessionID}/inbox', { sessionID })).data;
    const messages = await messagesOf(client, sessionID);
    for (const message of messages) {
      if (message.type === 'user' || (message.type === 'synthetic' && jobOf(message))) {
        const about = { ...at, inboxID: message.id, created: message.time.created };
        const item = inboxItem.parse({ type: message.type, payload: message });
        events.push(
          { ...about, type: 'session.inbox.enqueued', item },
          { ...about, type: 'session.inbox.delivered' },
        );
      } else events.push({ type: 'stored', sessionID, message });
    }
    for (const item of waiting)
      events.push({ ...at, type: 'session.inbox.enqueued', inboxID: item.id, item: inboxItem.parse(item) });
    const last = messages.findLast(({ type }) => type !== 'other');
    const error = last?.type === 'idle' ? last.error : undefined;
    if (Object.hasOwn(working, sessionID) || (last && last.type !== 'idle'))
      states.unshift({ ...at, type: 'session.execution.started' });
    else
      states.push(
        error
          ? { ...at, type: 'session.execution.failed', error }
          : { ...at, type: 'session.execution.succeeded' },
      );
    const children = await client.ask('GET /session', { parentID: sessionID, limit: `${PAGE_SIZE}` });
    for (const { id } of listed.parse(children).data) {
      if (!ids.has(id)) events.push({ ...now, type: 'session.created', sessionID: id, parentID: sessionID });
      ids.add(id);
    }
  }
  for (const request of await client.list('GET /permission/request', directory, permissionRequest))
    states.push({ ...request, ...now, type: 'permission.asked' });
  for (const request of await client.list('GET /form', directory, form))
    states.push({ ...request, ...now, type: 'form.created' });
  return [...events, ...states.filter(({ sessionID }) => ids.has(sessionID))];
}

async function messagesOf(client: Client, sessionID: string, cursor?: string): Promise<StoredMessage[]> {
  const request = { sessionID, limit: `${PAGE_SIZE}`, ...(cursor ? { cursor } : { order: 'asc' as const }) };
  const answer = page.parse(await client.ask('GET /session/{sessionID}/message', request));
  const { next } = answer.cursor;
  const rest = answer.data.length === PAGE_SIZE && next ? await messagesOf(client, sessionID, next) : [];
  return [...answer.data, ...rest];
}
