import * as z from 'zod';
import type { ToolCallEvent } from '../../timeline/events.js';
import { SCRIPTED } from '../model-name.js';

const record = z.record(z.string(), z.unknown());

export const sessionError = z.object({
  name: z.string(),
  data: z.object({ message: z.string().optional(), statusCode: z.number().optional() }).optional(),
});

export const messageInfo = z.object({
  id: z.string(),
  sessionID: z.string(),
  role: z.enum(['user', 'assistant']),
  time: z.object({ created: z.number(), completed: z.number().optional() }),
  agent: z.string().optional(),
  /** The agent, in older versions. */
  mode: z.string().optional(),
  providerID: z.string().optional(),
  modelID: z.string().optional(),
  model: z.object({ providerID: z.string(), modelID: z.string() }).optional(),
  path: z.object({ cwd: z.string(), root: z.string().optional() }).optional(),
  cost: z.number().optional(),
  tokens: z
    .object({
      input: z.number(),
      output: z.number(),
      reasoning: z.number().optional(),
      cache: z.object({ read: z.number(), write: z.number() }).optional(),
    })
    .optional(),
  error: sessionError.optional(),
  /** Why the model stopped. `unknown` when the stream ended with no reason. */
  finish: z.string().optional().catch(undefined),
  /** True on the message that condenses a long session. The user never sees it. */
  summary: z.unknown().optional(),
});

const textPart = z.object({
  type: z.literal('text'),
  text: z.string(),
  synthetic: z.boolean().optional(),
  ignored: z.boolean().optional(),
  time: z.object({ start: z.number().optional(), end: z.number().optional() }).optional(),
});

const reasoningPart = z.object({
  type: z.literal('reasoning'),
  text: z.string().catch(''),
  time: textPart.shape.time.catch(undefined),
});

const toolPart = z.object({
  type: z.literal('tool'),
  id: z.string().optional().catch(undefined),
  metadata: z.object({ providerExecuted: z.boolean().optional() }).optional().catch(undefined),
  callID: z.string(),
  tool: z.string(),
  state: z.object({
    status: z.enum(['pending', 'running', 'completed', 'error']),
    input: record.catch({}),
    output: z.string().optional(),
    error: z.string().optional(),
    metadata: record.optional(),
    time: z.object({ start: z.number(), end: z.number().optional() }).optional(),
  }),
});

const subtaskPart = z.object({ type: z.literal('subtask'), prompt: z.string() });

/** The files that changed during one reply, where snapshots are on. */
const patchPart = z.object({ type: z.literal('patch'), files: z.array(z.string()).catch([]) });

/** An attachment by value is no file of the workspace, and can be large. */
const filePart = z.object({ type: z.literal('file'), url: z.string().startsWith('file:').catch('') });

/** The steps enclose each request to the model. A `compaction` is OpenCode's own prompt for a summary. */
const markPart = z.object({
  type: z.literal(['step-start', 'step-finish', 'compaction']),
  /** The provider had refused the session as too long. */
  overflow: z.boolean().optional().catch(undefined),
});

const KNOWN_PARTS = [textPart, reasoningPart, toolPart, subtaskPart, patchPart, filePart, markPart] as const;
const KNOWN_TYPES = new Set<string>(KNOWN_PARTS.flatMap(({ shape }) => [...shape.type.values]));

const otherPart = z
  .object({ type: z.string().refine((type) => !KNOWN_TYPES.has(type)) })
  .transform(() => ({ type: 'other' as const }));

export const messagePart = z.union([z.discriminatedUnion('type', KNOWN_PARTS), otherPart]);

/** A message as the server and `opencode export` give it, cut down to what a timeline needs. */
export const sessionMessage = z.object({ info: messageInfo, parts: z.array(messagePart) });

export type SessionError = z.infer<typeof sessionError>;
export type MessageInfo = z.infer<typeof messageInfo> & {
  /** It stands for a command, and no model wrote it. */
  isMadeUp?: boolean;
};
export type MessagePart = Exclude<z.infer<typeof messagePart>, { type: 'tool' }> | ToolPart;
export type ToolPart = z.infer<typeof toolPart> & {
  /** What OpenCode 2 says outright. OpenCode 1 leaves it to be read from the error. */
  known?: Partial<Pick<ToolCallEvent['data'], 'status' | 'knownParameters' | 'wrapper' | 'endedAt'>>;
  /** The id of the call whose code made it. */
  within?: string;
};

export interface SessionMessage {
  info: MessageInfo;
  parts: MessagePart[];
}

/** It is OpenCode's prompt for a summary, after the provider refused the session as too long. */
export function followsOverflow(message: SessionMessage | undefined): boolean {
  return message?.parts.some((part) => part.type === 'compaction' && part.overflow) ?? false;
}

export function describeError({ name, data }: SessionError): string {
  const message = data?.message?.split(/\n\s+at /)[0]?.slice(0, 1000) ?? name;
  return data?.statusCode ? `The provider answered ${data.statusCode}: ${message}` : message;
}

export function modelOf(info: Pick<MessageInfo, 'model' | 'providerID' | 'modelID'>): string | undefined {
  const { providerID, modelID } = info.model ?? info;
  if (providerID === SCRIPTED) return SCRIPTED;
  return providerID && modelID ? `${providerID}/${modelID}` : undefined;
}
