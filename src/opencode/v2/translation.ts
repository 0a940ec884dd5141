import type { Retry } from '../live/retry-patience.js';
import {
  describeError,
  type MessageInfo,
  type MessagePart,
  type SessionError,
} from '../transcript/messages.js';
import { withoutPreface } from '../vocabulary.js';
import type { EventOf } from './events.js';
import type { Failure, StoredMessage, StoredReply } from './messages.js';
import { toolParts } from './tool-parts.js';

/** A message in the form that transcripts are made from. Its parts have ids that sort in their order. */
export interface Translated {
  info: MessageInfo;
  parts: Map<string, MessagePart>;
}

/** Undefined for a message that says nothing to a timeline. `isWatched`: our plugin sees the session's calls. */
export function translated(
  message: StoredMessage,
  sessionID: string,
  isWatched: boolean,
): Translated | undefined {
  if (message.type === 'assistant') return translatedReply(message, sessionID, isWatched);
  if (message.type === 'user') {
    const { id, time, text, files = [] } = message;
    const urls = files.flatMap(({ source }) => (source?.uri?.startsWith('file:') ? source.uri : []));
    return {
      info: { id, sessionID, role: 'user', time },
      parts: numbered([
        { type: 'text', text: withoutPreface(text) },
        ...urls.map((url) => ({ type: 'file' as const, url })),
      ]),
    };
  }
  if (message.type !== 'compaction') return undefined;
  const { id, time, summary = '', model, cost, tokens } = message;
  const by = { providerID: model?.providerID, modelID: model?.id };
  return {
    info: { id, sessionID, role: 'assistant', summary: true, time, ...by, cost, tokens },
    parts: numbered([{ type: 'text', text: summary }]),
  };
}

/** OpenCode 2 counts the try that is to come. */
export function retryOf({ attempt, at: next, error }: EventOf<'session.retry.scheduled'>): Retry {
  const isAsked = error.retryAfterMs !== undefined || error.type === 'provider.rate-limit';
  return { attempt: attempt - 1, next, isAsked, message: describeError(errorOf(error)) };
}

export function errorOf({ type, message, status }: Failure): SessionError {
  return { name: type === 'aborted' ? 'MessageAbortedError' : type, data: { message, statusCode: status } };
}

function translatedReply(reply: StoredReply, sessionID: string, isWatched: boolean): Translated {
  const { id, time, agent, model, content, cost, tokens, error } = reply;
  const parts = new Map<string, MessagePart>([['', { type: 'step-start' }]]);
  for (const [index, item] of content.entries()) {
    const own = item.type === 'tool' ? toolParts(item, model.id, isWatched) : [item as MessagePart];
    for (const [position, part] of own.entries()) parts.set(`${digits(index)}.${digits(position)}`, part);
  }
  if (reply.finish !== undefined && !error) parts.set('end', { type: 'step-finish' });
  const info: MessageInfo = {
    id,
    sessionID,
    role: 'assistant',
    time,
    agent,
    providerID: model.providerID,
    modelID: model.id,
    cost,
    tokens,
    // A reply that we or the user stopped did not break off.
    finish: error?.type === 'aborted' ? undefined : reply.finish,
    error: error && errorOf(error),
  };
  return { info, parts };
}

export function numbered(parts: MessagePart[]): Translated['parts'] {
  return new Map(parts.map((part, index) => [digits(index), part]));
}

function digits(index: number): string {
  return `${index}`.padStart(6, '0');
}
