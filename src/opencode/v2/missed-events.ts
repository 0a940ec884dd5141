import * as z from 'zod';
import type { Client } from './client.js';
import { form, permissionRequest, type ServerEvent } from './events.js';
import { type StoredMessage, storedMessage } from './messages.js';

const page = z.object({ data: z.array(storedMessage), cursor: z.object({ next: z.string().nullish() }) });
const sessions = z.object({ data: z.array(z.object({ id: z.string() })) });
const active = z.object({ data: z.record(z.string(), z.unknown()) });
const PAGE_SIZE = 200;

export interface PresentState {
  /** By session, the subagents' too. */
  messages: Map<string, StoredMessage[]>;
  /** Sessions that were at work before or after their messages were read. */
  working: Set<string>;
  requests: ServerEvent[];
}

/** For when the stream of events was down. */
export async function presentState(
  client: Client,
  directory: string,
  known: Iterable<string>,
): Promise<PresentState> {
  const activeNow = async (): Promise<string[]> =>
    Object.keys(active.parse(await client.ask('GET /session/active', {})).data);
  const before = await activeNow();
  const ids = new Set(known);
  const messages = new Map<string, StoredMessage[]>();
  for (const parentID of ids) {
    messages.set(parentID, await messagesOf(client, parentID));
    const children = sessions.parse(await client.ask('GET /session', { parentID, limit: `${PAGE_SIZE}` }));
    for (const { id } of children.data) ids.add(id);
  }
  const at = { eventID: '', created: Date.now() };
  const permissions = await client.list('GET /permission/request', directory, permissionRequest);
  const forms = await client.list('GET /form', directory, form);
  const requests = [
    ...permissions.map((request) => ({ ...request, ...at, type: 'permission.asked' as const })),
    ...forms.map((request) => ({ ...request, ...at, type: 'form.created' as const })),
  ].filter(({ sessionID }) => ids.has(sessionID));
  return { messages, working: new Set([...before, ...(await activeNow())]), requests };
}

async function messagesOf(client: Client, sessionID: string, cursor?: string): Promise<StoredMessage[]> {
  const request = { sessionID, limit: `${PAGE_SIZE}`, ...(cursor ? { cursor } : { order: 'asc' as const }) };
  const {
    data,
    cursor: { next },
  } = page.parse(await client.ask('GET /session/{sessionID}/message', request));
  return data.length === PAGE_SIZE && next ? [...data, ...(await messagesOf(client, sessionID, next))] : data;
}
