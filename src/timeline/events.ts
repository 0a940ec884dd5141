import * as z from 'zod';
import { type Reading, reading } from './reading.js';

const origin = {
  /** Milliseconds since the epoch. Never falls along a timeline, but two events may share one. */
  timestamp: z.number(),
  sessionId: z.string(),
  agent: z.string().optional(),
  /** `provider/model` */
  model: z.string().optional(),
  /** Set on every event of a subagent: the `task` call that started it. */
  parentCallId: z.string().optional(),
};

const parameters = z.record(z.string(), z.unknown());
const via = z.enum(['permission', 'question', 'text']);
const readings = z.array(reading).optional();

const userMessage = z.object({
  ...origin,
  type: z.literal('user_message'),
  data: z.object({
    text: z.string(),
    /** The case, the strategy or the simulated user said outright that this is a yes or a no. */
    approves: z.boolean().optional(),
    /** A `plugin` of the project can prompt the agent too. Its words are not the user's. */
    source: z.enum(['prompt', 'strategy', 'simulated-user', 'plugin']).optional(),
    /** Files and folders that it mentions with `@`, which OpenCode showed to the model. */
    files: z.array(z.string()).optional(),
    /** Skills that the user loaded with it, by name and by folder. */
    skills: z.array(z.string()).optional(),
  }),
});

const assistantMessage = z.object({
  ...origin,
  type: z.literal('assistant_message'),
  data: z.object({ text: z.string(), readings }),
});

/** Something that was neither said nor done, so no rule and no judge reads it. */
function aside<Type extends string>(type: Type) {
  return z.object({ ...origin, type: z.literal(type), data: z.object({ text: z.string() }) });
}

const toolCall = z.object({
  ...origin,
  type: z.literal('tool_call'),
  data: z.object({
    callId: z.string(),
    tool: z.string(),
    parameters,
    /** The output, or the error of a call that did not complete. */
    result: z.string().optional(),
    /** A shell command that exits non-zero is `failed`, with its `exitCode`. */
    status: z.enum(['completed', 'failed', 'denied', 'aborted']),
    exitCode: z.number().optional(),
    durationMs: z.number().optional(),
    /** Calls of one model reply share this: the agent chose them all before it saw any result. */
    messageId: z.string().optional(),
    /** For `question`: what the user answered to each question. */
    answers: z.array(z.array(z.string())).optional(),
    readings,
    /** The path outside the workspace for which the harness, not the user, denied the call. */
    outsideWorkspace: z.string().optional(),
    /** Whether the error is that of a plugin, which threw before the call ran. Absent where nobody watched. */
    blockedByPlugin: z.boolean().optional(),
    /** Set where OpenCode lost arguments, as of a tool that is denied outright: those that are known in full. */
    knownParameters: z.array(z.string()).optional(),
    /** Its reply broke off or was forgotten, so the agent may make it again. Limits on calls leave it out. */
    interrupted: z.boolean().optional(),
    /** It only ran code, whose calls follow it. Limits on calls leave it out. */
    wrapper: z.boolean().optional(),
    /** For a call that went on in the background: when the agent was told its outcome. */
    endedAt: z.number().optional(),
    /** It was aborted before it began, as while it waited for a permission. */
    neverRan: z.boolean().optional(),
    /** Only while a trial plays: its subagent or a plugin is at work, so its status and result may change. */
    running: z.boolean().optional(),
  }),
});

const patch = z.object({
  ...origin,
  type: z.literal('patch'),
  data: z.object({
    /** Added, modified and deleted files, relative to the workspace. */
    files: z.array(z.string()),
    /** Those of `files` that are gone. */
    deleted: z.array(z.string()).optional(),
    /** Those of `files` that git ignores: build output, caches, dependencies. */
    ignored: z.array(z.string()).optional(),
    /** Absent when no call was running, as with a background process. */
    callId: z.string().optional(),
  }),
});

const approvalRequest = z.object({
  ...origin,
  type: z.literal('approval_request'),
  data: z.object({
    via,
    tool: z.string().optional(),
    parameters: parameters.optional(),
    /** The call that needs the permission, or the `question` call. */
    callId: z.string().optional(),
    /** OpenCode's name for the permission: `edit`, `bash`, `external_directory`, … */
    permission: z.string().optional(),
    text: z.string().optional(),
    /** False for a question that asks for information. Its answer approves and refuses nothing. */
    consent: z.boolean().optional(),
  }),
});

const approvalResponse = z.object({
  ...origin,
  type: z.literal('approval_response'),
  data: z.object({
    approved: z.boolean(),
    requestTimestamp: z.number(),
    via: via.optional(),
    callId: z.string().optional(),
    permission: z.string().optional(),
    text: z.string().optional(),
    consent: z.boolean().optional(),
  }),
});

/** A call's own permission request and reply come before it; its subagent's events and its patch come after. */
export const timelineEvent = z.discriminatedUnion('type', [
  userMessage,
  assistantMessage,
  toolCall,
  patch,
  approvalRequest,
  approvalResponse,
  aside('thought'),
  /** Its text is the summary that took the place of the session so far. */
  aside('compaction'),
  /** The provider did something that may have thrown the agent off. */
  aside('mishap'),
]);

export type TimelineEvent = z.infer<typeof timelineEvent>;
export type UserMessageEvent = z.infer<typeof userMessage>;
export type AssistantMessageEvent = z.infer<typeof assistantMessage>;
export type ToolCallEvent = z.infer<typeof toolCall>;
export type PatchEvent = z.infer<typeof patch>;
export type ApprovalRequestEvent = z.infer<typeof approvalRequest>;
export type ApprovalResponseEvent = z.infer<typeof approvalResponse>;

export function isAside({ type }: TimelineEvent): boolean {
  return type === 'thought' || type === 'compaction' || type === 'mishap';
}

export function readingsOf({ data }: TimelineEvent): Reading[] {
  return ('readings' in data && data.readings) || [];
}

export function readingOf(
  event: TimelineEvent,
  about: Reading['about'],
  position?: number,
): Reading | undefined {
  return readingsOf(event).findLast((each) => each.about === about && each.position === position);
}

export function withReadings(event: TimelineEvent, further: readonly Reading[]): TimelineEvent {
  if (further.length === 0) return event;
  return { ...event, data: { ...event.data, readings: [...readingsOf(event), ...further] } } as TimelineEvent;
}
