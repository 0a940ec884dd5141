import * as z from 'zod';
import { InputError } from '../../input/problem.js';
import { messageInfo } from '../transcript/messages.js';
import { type StoredMessage, storedMessage } from '../v2/messages.js';

const stored = { id: z.string(), time: messageInfo.shape.time };

/** `subpath` leads from the repository's root to the folder. */
export const place = z.object({
  location: z.object({ directory: z.string() }),
  subpath: z.string().optional(),
});

/** What only an export needs of a message. */
const further = z.object({
  snapshot: z.object({ start: z.string().optional(), files: z.array(z.string()).optional() }).optional(),
  skills: z.array(z.object({ id: z.string(), name: z.string() })).optional(),
  description: z.string().optional().catch(undefined),
  metadata: z.object({ agent: z.string().optional() }).optional().catch(undefined),
});

const ONLY_EXPORTED = {
  skill: z.object({ ...stored, type: z.literal('skill'), skill: z.string(), name: z.string() }),
  shell: z.object({ type: z.literal('shell') }),
  'location-switched': place.extend({ type: z.literal('location-switched'), previous: place.optional() }),
};
/** A reply names its own agent and model. */
const PASSED_OVER = ['system', 'agent-switched', 'model-switched'];
const CONTENT_TYPES = ['text', 'reasoning', 'tool'];

const typed = z.looseObject({ type: z.string() });
const withContent = z.looseObject({ type: z.literal('assistant'), content: z.array(typed) });

export type Place = z.infer<typeof place>;
export type FlatMessage = (StoredMessage | z.infer<(typeof ONLY_EXPORTED)[keyof typeof ONLY_EXPORTED]>) & {
  further?: z.infer<typeof further>;
};

/** OpenCode 2's messages have a `type` where OpenCode 1's have `info` and `parts`. */
export function isFlat(messages: readonly object[]): boolean {
  return messages.some((message) => !('parts' in message) && ('content' in message || 'type' in message));
}

export function readMessage<Value>(
  schema: z.ZodType<Value>,
  given: unknown,
  index: number,
  file: string,
): Value {
  const parsed = schema.safeParse(given);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const at = z.core.toDotPath(['messages', index, ...(issue?.path ?? [])]);
  throw new InputError(`${file} is not a valid session export: at ${at}: ${issue?.message}`);
}

/** `unknown` are the types of message and of content that were left out, as a newer OpenCode may write. */
export function readFlat(
  given: readonly object[],
  file: string,
): { messages: FlatMessage[]; unknown: string[] } {
  const unknown = new Set<string>();
  const known = (item: z.infer<typeof typed>): object => {
    if (CONTENT_TYPES.includes(item.type)) return item;
    unknown.add(item.type);
    // It says nothing, and keeps the places of the others.
    return { type: 'reasoning', text: '' };
  };
  const messages = given.map((written, index): FlatMessage => {
    const read = <Value>(schema: z.ZodType<Value>, value: unknown = written): Value =>
      readMessage(schema, value, index, file);
    const { type } = read(typed);
    if (Object.hasOwn(ONLY_EXPORTED, type))
      return read<FlatMessage>(ONLY_EXPORTED[type as keyof typeof ONLY_EXPORTED]);
    const reply = type === 'assistant' ? read(withContent) : undefined;
    const message = read(storedMessage, reply && { ...reply, content: reply.content.map(known) });
    if (message.type !== 'other') return { ...message, further: read(further) };
    if (!PASSED_OVER.includes(type)) unknown.add(type);
    return message;
  });
  return { messages, unknown: [...unknown] };
}
