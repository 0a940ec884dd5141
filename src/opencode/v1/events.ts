import * as z from 'zod';
import { patientFetch } from '../server/patient-fetch.js';
import { messageInfo, messagePart, sessionError } from '../transcript/messages.js';
import type { Client } from './client.js';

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

export async function* openEvents(
  client: Client,
  signal: AbortSignal,
): AsyncGenerator<ServerEvent | 'connected' | undefined> {
  // The SDK leaves a rejection unhandled when it is given the signal itself.
  const fetch: typeof patientFetch = (request) => patientFetch(new Request(request, { signal }));
  const { stream } = await client.global.event({ sseMaxRetryAttempts: 1, fetch });
  for await (const { payload } of stream) {
    if (payload.type === 'server.connected') yield 'connected';
    else if (!Object.hasOwn(PROPERTIES, payload.type) || !('properties' in payload)) yield undefined;
    else {
      const properties = PROPERTIES[payload.type as keyof Properties].parse(payload.properties);
      yield { ...properties, type: payload.type } as ServerEvent;
    }
  }
}
