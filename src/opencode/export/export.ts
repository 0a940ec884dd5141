import * as z from 'zod';
import { InputError } from '../../input/problem.js';
import { exportedParts } from '../../timeline/parts.js';
import type { Recording } from '../../timeline/recording.js';
import { modelOf, type SessionMessage, sessionMessage } from '../transcript/messages.js';
import { timelineOf } from '../transcript/transcript.js';
import { usageOf } from '../transcript/usage.js';
import { exportedChanges } from './changes.js';
import { readExportJson } from './json.js';
import { unlistedOverwrites } from './overwrites.js';

export interface ExportedSession {
  id: string;
  title: string | undefined;
  /** The OpenCode that recorded it. */
  version: string | undefined;
  /** The provider's error with which the session ended. */
  fault: string | undefined;
  recording: Recording;
}

const PLACEHOLDER = /^\[redacted:[^\]]*\]$/;

const label = z
  .string()
  .refine((text) => !PLACEHOLDER.test(text))
  .optional()
  .catch(undefined);
const envelope = z.object({
  info: z.object({ id: label, title: label, version: label, directory: label }).optional(),
  messages: z.array(z.looseObject({ info: z.looseObject({}).optional() })),
});

function messagesOf(given: z.infer<typeof envelope>['messages'], id: string, file: string): SessionMessage[] {
  if (given.length === 0) throw new InputError(`${file} holds a session with no messages.`);
  if (given.some((message) => !('parts' in message) && ('content' in message || 'type' in message)))
    throw new InputError(
      `${file} is an export in another schema, with flat messages (\`type\` and \`content\`) in place of \`info\` and \`parts\`. opencode-eval does not read that schema.`,
    );
  return given.map((message, index) => {
    const info = { id: `message-${index}`, sessionID: id, ...message.info };
    const parsed = sessionMessage.safeParse({ ...message, info });
    if (parsed.success) return parsed.data;
    const [issue] = parsed.error.issues;
    const place = z.core.toDotPath(['messages', index, ...(issue?.path ?? [])]);
    throw new InputError(`${file} is not a valid session export: at ${place}: ${issue?.message}`);
  });
}

function isSanitised(messages: readonly SessionMessage[]): boolean {
  return messages.some(({ parts }) =>
    parts.some((part) =>
      part.type === 'tool'
        ? Object.keys(part.state.input).join() === 'redacted'
        : part.type === 'text' && PLACEHOLDER.test(part.text),
    ),
  );
}

/** The time in which the agent worked, without the pauses in which a person thought. */
function workingTime(messages: readonly SessionMessage[]): number {
  return messages.reduce(
    (sum, { info: { time } }) => sum + Math.max(0, (time.completed ?? time.created) - time.created),
    0,
  );
}

/** Reads the output of `opencode export`. Throws an InputError for anything else. */
export function openExport(file: string): ExportedSession {
  const parsed = envelope.safeParse(readExportJson(file));
  if (!parsed.success)
    throw new InputError(`${file} is not a session export: it needs \`info\` and a list of \`messages\`.`);
  const { id = 'session', title, version, directory } = parsed.data.info ?? {};
  const messages = messagesOf(parsed.data.messages, id, file);
  const sanitised = isSanitised(messages);
  const replies = messages.map(({ info }) => info).filter(({ role }) => role === 'assistant');
  const first = replies.find(({ summary }) => summary !== true) ?? messages[0]?.info;
  const error = replies.at(-1)?.error;
  const workspace = directory ?? label.parse(first?.path?.cwd);
  const { isMetered, ...usage } = usageOf(messages);
  const recording: Recording = {
    source: 'export',
    holds: exportedParts(sanitised).filter(
      (part) => part !== 'tokens' || (isMetered && replies.some(({ tokens }) => tokens)),
    ),
    ...(sanitised && { sanitised }),
    timeline: timelineOf({ sessionId: id, messages: new Map([[id, messages]]) }),
    fileChanges: sanitised ? [] : exportedChanges(messages, workspace),
    directory: workspace,
    agent: first?.agent ?? first?.mode,
    model: first && modelOf(first),
    durationMs: workingTime(messages),
    ...usage,
  };
  if (!sanitised) recording.fileChanges.push(...unlistedOverwrites(messages, recording));
  const fault =
    error && error.name !== 'MessageAbortedError' ? (error.data?.message ?? error.name) : undefined;
  return { id, title, version, fault, recording };
}

export function readExport(file: string): Recording {
  return openExport(file).recording;
}
