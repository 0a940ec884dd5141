import * as z from 'zod';
import { InputError } from '../../input/problem.js';
import { quote } from '../../input/written.js';
import { exportedParts } from '../../timeline/parts.js';
import type { Recording } from '../../timeline/recording.js';
import { modelOf, type SessionMessage, sessionMessage } from '../transcript/messages.js';
import { timelineOf } from '../transcript/transcript.js';
import { usageOf } from '../transcript/usage.js';
import { changesOf } from './changes.js';
import { turnDiffs } from './diffs.js';
import { flatChanges } from './flat-changes.js';
import { isFlat, place, readFlat, readMessage } from './flat-messages.js';
import { FlatSession } from './flat-session.js';
import { readExportJson } from './json.js';
import { unlistedOverwrites } from './overwrites.js';

export interface ExportedSession {
  id: string;
  title: string | undefined;
  /** The OpenCode that recorded it. OpenCode 2 does not say. */
  version: string | undefined;
  /** The provider's error with which the session ended. */
  fault: string | undefined;
  /** Where it falls short beyond what every export lacks, a sentence each. */
  notes: string[];
  recording: Recording;
}

const PLACEHOLDER = /^\/?\[redacted:[^\]]*\]$/;

const label = z
  .string()
  .refine((text) => !PLACEHOLDER.test(text))
  .optional()
  .catch(undefined);
const envelope = z.object({
  info: z.looseObject({ id: label, title: label, version: label, directory: label }).optional(),
  messages: z.array(z.looseObject({ info: z.looseObject({}).optional() })),
});
/** OpenCode 2's server wraps what its CLI prints. */
const answer = z.union([envelope, z.object({ data: envelope }).transform(({ data }) => data)]);

function messagesOf(given: z.infer<typeof envelope>['messages'], id: string, file: string): SessionMessage[] {
  return given.map((message, index) => {
    const info = { id: `message-${index}`, sessionID: id, ...message.info };
    return readMessage(sessionMessage, { ...message, info }, index, file);
  });
}

function flatSessionOf(
  { info, messages: given }: z.infer<typeof envelope>,
  id: string,
  file: string,
): FlatSession {
  const { messages, unknown } = readFlat(given, file);
  const last = place.safeParse(info).data;
  const session = new FlatSession(id, messages, label.parse(last?.location.directory) ? last : undefined);
  if (session.messages.length === 0)
    throw new InputError(`${file} holds a session with no prompts or replies.`);
  if (unknown.length > 0)
    session.notes.add(
      `Parts of the export were left out, since their types are not known: ${unknown.map((type) => quote(type)).join(', ')}.`,
    );
  return session;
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

/** Reads the output of `opencode export` or `opencode session export`. Throws an InputError for anything else. */
export function openExport(file: string): ExportedSession {
  const parsed = answer.safeParse(readExportJson(file));
  if (!parsed.success)
    throw new InputError(`${file} is not a session export: it needs \`info\` and a list of \`messages\`.`);
  const { id = 'session', title, version, directory } = parsed.data.info ?? {};
  const { messages: given } = parsed.data;
  if (given.length === 0) throw new InputError(`${file} holds a session with no messages.`);
  const flat = isFlat(given) ? flatSessionOf(parsed.data, id, file) : undefined;
  const messages = flat?.messages ?? messagesOf(given, id, file);
  const sanitised = isSanitised(messages);
  const replies = messages.map(({ info }) => info).filter(({ role }) => role === 'assistant');
  const first = replies.find(({ summary }) => summary !== true) ?? messages[0]?.info;
  const error = replies.at(-1)?.error;
  const workspace = flat?.directory ?? directory ?? label.parse(first?.path?.cwd);
  const { isMetered, ...usage } = usageOf(messages);
  const recording: Recording = {
    source: 'export',
    holds: exportedParts(sanitised).filter(
      (part) => part !== 'tokens' || (isMetered && replies.some(({ tokens }) => tokens)),
    ),
    ...(sanitised && { sanitised }),
    timeline: timelineOf({ sessionId: id, messages: new Map([[id, messages]]) }),
    fileChanges: sanitised || flat ? [] : changesOf(turnDiffs(messages, workspace)),
    directory: workspace,
    agent: first?.agent ?? first?.mode,
    model: [first, ...replies].map((info) => info && modelOf(info)).find(Boolean),
    durationMs: workingTime(messages),
    ...usage,
  };
  if (flat) {
    const prompts = recording.timeline.filter((event) => event.type === 'user_message');
    for (const [position, { data }] of prompts.entries())
      if (flat.skills[position]?.length) data.skills = [...new Set(flat.skills[position])];
    if (!sanitised) Object.assign(recording, flatChanges(flat, recording));
    return { id, title, version, fault: flat.fault, notes: [...flat.notes], recording };
  }
  if (!sanitised) recording.fileChanges.push(...unlistedOverwrites(messages, recording));
  const fault =
    error && error.name !== 'MessageAbortedError' ? (error.data?.message ?? error.name) : undefined;
  return { id, title, version, fault, notes: [], recording };
}
