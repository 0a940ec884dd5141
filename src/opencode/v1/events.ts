import { setTimeout as delay } from 'node:timers/promises';
import * as z from 'zod';
import { messageInfo, messagePart, sessionError } from '../transcript/messages.js';
import { type Client, patientFetch } from './client.js';

const sessionID = z.string();

export const permissionRequest = z.object({
  id: z.string(),
  sessionID,
  permission: z.string(),
  patterns: z.array(z.string()),
  tool: z.object({ callID: z.string() }).optional(),
});

export const questionRequest = z.object({
  id: z.string(),
  sessionID,
  questions: z.array(
    z.object({
      question: z.string(),
      header: z.string().optional(),
      options: z.array(z.object({ label: z.string(), description: z.string().optional() })).default([]),
      multiple: z.boolean().optional(),
      custom: z.boolean().optional(),
    }),
  ),
});

export const identifiedPart = z
  .looseObject({ id: z.string(), sessionID, messageID: z.string() })
  .transform((part) => ({
    id: part.id,
    sessionID: part.sessionID,
    messageID: part.messageID,
    content: messagePart.parse(part),
  }));

const PROPERTIES = {
  'session.created': z.object({ info: z.object({ id: z.string(), parentID: z.string().optional() }) }),
  'session.status': z.object({
    sessionID,
    status: z.object({
      type: z.string(),
      attempt: z.number().default(0),
      message: z.string().default(''),
      next: z.number().default(0),
    }),
  }),
  'session.error': z.object({ sessionID: sessionID.optional(), error: sessionError.optional() }),
  'message.updated': z.object({ info: messageInfo }),
  'message.part.updated': z.object({ part: identifiedPart }),
  'permission.asked': permissionRequest,
  'question.asked': questionRequest,
};

type Properties = typeof PROPERTIES;
export type ServerEvent = {
  [Type in keyof Properties]: { type: Type } & z.infer<Properties[Type]>;
}[keyof Properties];

export interface EventListener {
  onEvent(event: ServerEvent): void;
  /** The stream is open. After the first time, events may have been missed. */
  onConnected(): void;
  /** The stream cannot be opened or understood. */
  onBroken(cause: string): void;
}

/** The server sends a heartbeat every ten seconds. */
const SILENCE_MS = 60_000;
const MAX_FAILED_CONNECTIONS = 8;

/** Follows the events of all directories until `signal`, and reconnects when the stream drops. */
export async function followEvents(
  client: Client,
  listener: EventListener,
  signal: AbortSignal,
): Promise<void> {
  for (let failures = 0; !signal.aborted; failures += 1) {
    if (failures === MAX_FAILED_CONNECTIONS) return listener.onBroken('its event stream cannot be opened');
    if (failures > 0) await delay(25 * 2 ** failures, undefined, { ref: false });
    const silent = new AbortController();
    const silence = setTimeout(() => silent.abort(), SILENCE_MS).unref();
    const ending = AbortSignal.any([signal, silent.signal]);
    try {
      // The SDK leaves a rejection unhandled when it is given the signal itself.
      const fetch: typeof patientFetch = (request) => patientFetch(new Request(request, { signal: ending }));
      const { stream } = await client.global.event({ sseMaxRetryAttempts: 1, fetch });
      for await (const { payload } of stream) {
        silence.refresh();
        failures = 0;
        if (payload.type === 'server.connected') listener.onConnected();
        if (!Object.hasOwn(PROPERTIES, payload.type) || !('properties' in payload)) continue;
        const properties = PROPERTIES[payload.type as keyof Properties].parse(payload.properties);
        listener.onEvent({ ...properties, type: payload.type } as ServerEvent);
      }
    } catch (error) {
      if (error instanceof z.ZodError)
        return listener.onBroken(`it sent an event of an unknown form: ${error.message}`);
    } finally {
      clearTimeout(silence);
    }
  }
}
