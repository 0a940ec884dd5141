import * as z from 'zod';
import type { Client } from './client.js';
import {
  failure,
  modelRef,
  notice,
  prompt,
  record,
  type StoredMessage,
  toolContent,
  usage,
} from './messages.js';

const inSession = z.object({ sessionID: z.string() });
const inReply = inSession.extend({ assistantMessageID: z.string() });
const inCall = inReply.extend({ id: z.string() });
const inInbox = inSession.extend({ inboxID: z.string() });
const inWords = inReply.extend({ ordinal: z.number() });
const words = inWords.extend({ text: z.string() });
const outcome = {
  content: toolContent.optional(),
  metadata: record.optional(),
  executed: z.boolean().optional(),
};

export const permissionRequest = inSession.extend({
  id: z.string(),
  action: z.string(),
  resources: z.array(z.string()),
  source: z.object({ id: z.string() }).optional(),
});

export const form = inSession.extend({
  id: z.string(),
  metadata: z.object({ kind: z.unknown().optional() }).optional(),
  fields: z.array(
    z.object({
      key: z.string(),
      type: z.string(),
      title: z.string().optional(),
      description: z.string().optional(),
      options: z.array(z.object({ label: z.string(), description: z.string().optional() })).default([]),
      custom: z.boolean().optional(),
    }),
  ),
});

export const inboxItem = z.union([
  z.object({ type: z.literal('user'), payload: prompt }),
  z.object({ type: z.literal('synthetic'), payload: notice }),
  z.unknown().transform(() => ({ type: 'other' as const })),
]);

const DATA = {
  'session.created': inSession.extend({
    parentID: z.string().optional(),
    agent: z.string().optional(),
    title: z.string().optional(),
  }),
  'session.inbox.enqueued': inInbox.extend({ item: inboxItem }),
  'session.inbox.delivered': inInbox,
  'session.inbox.cancelled': inInbox,
  'session.execution.started': inSession,
  'session.execution.succeeded': inSession,
  'session.execution.interrupted': inSession,
  'session.execution.failed': inSession.extend({ error: failure }),
  'session.retry.scheduled': inSession.extend({ attempt: z.number(), at: z.number(), error: failure }),
  'session.step.started': inReply.extend({ agent: z.string(), model: modelRef, started: z.number() }),
  'session.step.ended': inReply.extend({ finish: z.string(), ...usage }),
  'session.step.failed': inReply.extend({ finish: z.string().default('error'), error: failure, ...usage }),
  'session.text.started': inWords,
  'session.text.ended': words,
  'session.reasoning.started': inWords,
  'session.reasoning.ended': words,
  'session.tool.input.started': inCall.extend({ name: z.string() }),
  'session.tool.called': inCall.extend({ input: record.catch({}), executed: outcome.executed }),
  'session.tool.progress': inCall.extend({ metadata: record }),
  'session.tool.success': inCall.extend(outcome),
  'session.tool.failed': inCall.extend({ ...outcome, error: failure }),
  'session.compaction.started': inSession.extend({ inputID: z.string().optional() }),
  'session.compaction.ended': inSession.extend({ text: z.string(), model: modelRef.optional(), ...usage }),
  'session.compaction.failed': inSession.extend(usage),
  'session.moved': inSession,
  'permission.asked': permissionRequest,
  'form.created': z.object({ form }).transform((data) => data.form),
  'shell.created': z
    .object({
      info: z.object({ file: z.string(), metadata: z.object({ sessionID: z.string().default('') }) }),
    })
    .transform(({ info }) => ({ sessionID: info.metadata.sessionID, file: info.file })),
};

type Data = typeof DATA;
export type ServerEvent = {
  [Type in keyof Data]: { type: Type; eventID: string; created: number } & z.infer<Data[Type]>;
}[keyof Data];
export type EventOf<Type extends string> = Extract<ServerEvent, { type: Type }>;

/** A reply or a summary as OpenCode has stored it so far. It takes the place of the events that were missed. */
export interface StoredEvent {
  type: 'stored';
  sessionID: string;
  message: StoredMessage;
}

const envelope = z.object({
  id: z.string(),
  type: z.string(),
  created: z.number().default(0),
  data: z.unknown(),
});

export async function* openEvents(
  client: Client,
  signal: AbortSignal,
): AsyncGenerator<ServerEvent | 'connected' | undefined> {
  const { body } = await client.open('GET /event', {}, signal);
  for await (const line of linesOf(body)) {
    const {
      id,
      type = '',
      created,
      data,
    } = line.startsWith('data:') ? envelope.parse(JSON.parse(line.slice(5))) : {};
    if (type === 'server.connected') yield 'connected';
    else if (!Object.hasOwn(DATA, type)) yield undefined;
    else yield { ...DATA[type as keyof Data].parse(data), type, eventID: id, created } as ServerEvent;
  }
}

/** Node's `readline` would also break at the line separators that JSON leaves as they are. */
async function* linesOf(body: Response['body']): AsyncGenerator<string> {
  let open = '';
  for await (const text of body?.pipeThrough(new TextDecoderStream()) ?? []) {
    const lines = text.split('\n');
    lines[0] = open + lines[0];
    open = lines.pop() ?? '';
    yield* lines;
  }
}
