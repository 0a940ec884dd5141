import * as z from 'zod';
import { messageInfo } from '../transcript/messages.js';

export const record = z.record(z.string(), z.unknown());
export const modelRef = z.object({ providerID: z.string(), id: z.string(), variant: z.string().optional() });

export const failure = z.object({
  type: z.string(),
  message: z.string(),
  status: z.number().optional(),
  retryAfterMs: z.number().optional(),
});

export const usage = { cost: z.number().optional(), tokens: messageInfo.shape.tokens };

/** Of its texts. A file in it is left out. */
export const toolContent = z.array(z.object({ text: z.string().optional() }));

const toolItem = z.object({
  type: z.literal('tool'),
  id: z.string(),
  name: z.string(),
  /** The provider ran it. */
  executed: z.boolean().optional(),
  time: z.object({ created: z.number(), ran: z.number().optional(), completed: z.number().optional() }),
  state: z.object({
    status: z.enum(['streaming', 'running', 'completed', 'error']),
    input: record.catch({}),
    content: toolContent.optional(),
    error: failure.optional(),
    metadata: record.optional(),
  }),
});

const wordsItem = z.object({ type: z.enum(['text', 'reasoning']), text: z.string() });

export const prompt = z.object({
  text: z.string(),
  files: z.array(z.object({ source: z.object({ uri: z.string().optional() }).optional() })).optional(),
});

/** What OpenCode tells a session of its work in the background, among other things. */
export const notice = z.object({
  text: z.string(),
  metadata: z
    .object({
      source: z.string().optional(),
      shellID: z.string().optional(),
      childID: z.string().optional(),
      state: z.string().optional(),
      exit: z.number().optional(),
    })
    .optional()
    .catch(undefined),
});

const stored = { id: z.string(), time: messageInfo.shape.time };

const reply = z.object({
  ...stored,
  ...usage,
  type: z.literal('assistant'),
  agent: z.string(),
  model: modelRef,
  content: z.array(z.discriminatedUnion('type', [wordsItem, toolItem])),
  finish: z.string().optional(),
  error: failure.optional(),
});

const summary = z.object({
  ...stored,
  ...usage,
  type: z.literal('compaction'),
  model: modelRef.optional(),
  summary: z.string().optional(),
});

const KNOWN = [
  prompt.extend({ ...stored, type: z.literal('user') }),
  notice.extend({ ...stored, type: z.literal('synthetic') }),
  z.object({ ...stored, type: z.literal('idle'), outcome: z.string(), error: failure.optional() }),
  reply,
  summary,
] as const;
const KNOWN_TYPES = new Set<string>(KNOWN.map(({ shape }) => shape.type.value));

/** A message as OpenCode 2 stores and exports it, cut down to what a timeline needs. */
export const storedMessage = z.preprocess(
  (given) => {
    const type = z.object({ type: z.string() }).safeParse(given).data?.type;
    return type === undefined || KNOWN_TYPES.has(type) ? given : { type: 'other' };
  },
  z.discriminatedUnion('type', [...KNOWN, z.object({ type: z.literal('other') })]),
);

export type StoredMessage = z.infer<typeof storedMessage>;
export type StoredReply = z.infer<typeof reply>;
export type ToolItem = z.infer<typeof toolItem>;
export type Notice = z.infer<typeof notice>;
export type Failure = z.infer<typeof failure>;
