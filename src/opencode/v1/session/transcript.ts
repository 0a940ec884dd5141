import querystring from 'node:querystring';
import type { TimelineEvent } from '../../../timeline/events.js';
import type { Usage } from '../../../timeline/recording.js';
import { withSpokenApprovals } from '../../../timeline/spoken-approvals.js';
import { sumUsage } from '../../../timeline/usage.js';
import { SCRIPTED } from '../../model-name.js';
import type { CallNote, Witnessed } from '../../session.js';
import { type MessageInfo, modelOf, type SessionMessage, type ToolPart } from './messages.js';
import { callData, isFinished } from './tool-call.js';

export interface Transcript extends Witnessed {
  sessionId: string;
  /** The messages of the session and, where they are known, of its subagents. */
  messages: ReadonlyMap<string, readonly SessionMessage[]>;
}

type Origin = Pick<TimelineEvent, 'sessionId' | 'agent' | 'model' | 'parentCallId'>;

/** The order comes from the structure of the messages, since clocks alone put a call before its permission. */
export function timelineOf(transcript: Transcript): TimelineEvent[] {
  return withSpokenApprovals(new TimelineBuilder(transcript).build());
}

class TimelineBuilder {
  private readonly events: TimelineEvent[] = [];
  private readonly notes = new Map<string, CallNote[]>();
  private readonly callIds = new Set<string>();
  private readonly placed = new Set<string>();
  private turn = 0;

  constructor(private readonly transcript: Transcript) {
    for (const note of transcript.notes ?? []) {
      const key = `${note.sessionId} ${note.callId}`;
      this.notes.set(key, [...(this.notes.get(key) ?? []), note]);
    }
  }

  build(): TimelineEvent[] {
    const { sessionId, messages, unfinished } = this.transcript;
    this.addMessages(messages.get(sessionId) ?? [], undefined);
    if (!unfinished) for (const note of [...this.notes.values()].flat()) this.addLooseNote(note);
    return this.events;
  }

  private clock(time: number | undefined): number {
    return Math.max(time ?? 0, this.events.at(-1)?.timestamp ?? 0);
  }

  private addMessages(messages: readonly SessionMessage[], parentCallId: string | undefined): void {
    for (const [index, message] of messages.entries()) {
      const origin = originOf(message.info, parentCallId);
      if (message.info.role === 'user') this.addUserMessage(message, origin);
      else if (message.info.summary !== true) this.addReply(message, origin, messages[index + 1]);
    }
  }

  private addUserMessage({ info, parts }: SessionMessage, origin: Origin): void {
    const texts = parts.flatMap((part) => {
      if (part.type === 'subtask') return [part.prompt];
      return part.type === 'text' && !part.synthetic && !part.ignored ? [part.text] : [];
    });
    if (texts.length === 0) return;
    const files = parts.flatMap((part) => (part.type === 'file' && part.url ? pathOf(part.url) : []));
    const known = origin.parentCallId === undefined ? this.transcript.turns?.[this.turn++] : undefined;
    const timestamp = this.clock(info.time.created);
    this.events.push({
      ...origin,
      timestamp,
      type: 'user_message',
      data: { ...known, text: texts.join('\n'), ...(files.length > 0 && { files }) },
    });
  }

  private addReply({ info, parts }: SessionMessage, origin: Origin, next: SessionMessage | undefined): void {
    for (const part of parts) {
      if (part.type === 'tool') this.addCall(part, info, origin, next?.info.time.created ?? Infinity);
      if (part.type !== 'text' || part.synthetic || part.ignored || part.text.trim() === '') continue;
      const timestamp = this.clock(part.time?.start ?? info.time.created);
      this.events.push({ ...origin, timestamp, type: 'assistant_message', data: { text: part.text } });
    }
  }

  private addCall(part: ToolPart, info: MessageInfo, origin: Origin, until: number): void {
    const subagent = this.subagentMessages(part);
    if (this.transcript.unfinished && !isFinished(part) && subagent.length === 0) return;
    const data = { ...callData(part), callId: this.uniqueCallId(part.callID), messageId: info.id };
    if (this.transcript.unfinished && !isFinished(part)) data.status = 'completed';
    const notes = this.takeNotes(`${info.sessionID} ${part.callID}`, until);
    for (const note of notes) {
      if (note.kind === 'refused') Object.assign(data, { status: 'denied', outsideWorkspace: note.path });
      if (note.kind !== 'permission') continue;
      this.addPermission(note, origin, { tool: data.tool, parameters: data.parameters, callId: data.callId });
    }
    const timestamp = this.clock(part.state.time?.start ?? info.time.created);
    this.events.push({ ...origin, timestamp, type: 'tool_call', data });
    this.addMessages(subagent, data.callId);
    for (const note of notes) {
      if (note.kind !== 'patch') continue;
      const timestamp = this.clock(part.state.time?.end);
      this.events.push({
        ...origin,
        timestamp,
        type: 'patch',
        data: { ...note.changes, callId: data.callId },
      });
    }
  }

  /** A later `task` call can continue the same subagent, so each call takes the messages of its own time. */
  private subagentMessages({ tool, state }: ToolPart): SessionMessage[] {
    const child = tool === 'task' ? state.metadata?.sessionId : undefined;
    const all = (typeof child === 'string' && this.transcript.messages.get(child)) || [];
    const taken = all.filter(
      ({ info }) => !this.placed.has(info.id) && info.time.created <= (state.time?.end ?? Infinity),
    );
    for (const { info } of taken) this.placed.add(info.id);
    return taken;
  }

  /** Some providers give every call the same id. */
  private uniqueCallId(given: string): string {
    const id = this.callIds.has(given) ? `${given}-${this.events.length}` : given;
    this.callIds.add(id);
    return id;
  }

  private takeNotes(key: string, until: number): CallNote[] {
    const notes = this.notes.get(key) ?? [];
    const later = notes.findIndex((note) => note.at > until);
    return notes.splice(0, later < 0 ? notes.length : later);
  }

  private addPermission(
    { permission, approved, at, answeredAt }: CallNote & { kind: 'permission' },
    origin: Origin,
    call: { tool?: string; parameters?: Record<string, unknown>; callId?: string },
  ): void {
    const requestTimestamp = this.clock(at);
    const shared = { via: 'permission' as const, permission, ...(call.callId && { callId: call.callId }) };
    this.events.push({
      ...origin,
      timestamp: requestTimestamp,
      type: 'approval_request',
      data: { ...call, ...shared },
    });
    const data = { ...shared, approved, requestTimestamp };
    this.events.push({ ...origin, timestamp: this.clock(answeredAt), type: 'approval_response', data });
  }

  /** A note of no call goes where its time puts it. */
  private addLooseNote(note: CallNote): void {
    const position = this.events.findIndex((event) => event.timestamp > note.at);
    const later = this.events.splice(position < 0 ? this.events.length : position);
    const origin = { sessionId: note.sessionId };
    if (note.kind === 'permission') this.addPermission({ ...note, answeredAt: note.at }, origin, {});
    if (note.kind === 'patch')
      this.events.push({ ...origin, timestamp: this.clock(note.at), type: 'patch', data: note.changes });
    for (const event of later) this.events.push(event);
  }
}

/** An export may come from another system, whose paths Node would refuse. */
function pathOf(url: string): string {
  return querystring.unescape(url.replace(/^file:\/\/(\/(?=[a-z]:))?|\?.*/gi, ''));
}

function originOf(info: MessageInfo, parentCallId: string | undefined): Origin {
  const agent = info.agent ?? info.mode;
  const model = modelOf(info);
  return {
    sessionId: info.sessionID,
    ...(agent && { agent }),
    ...(model && { model }),
    ...(parentCallId && { parentCallId }),
  };
}

/** OpenCode reports 0 for a model with no price, so replies that all cost nothing have an unknown cost. */
export function usageOf(messages: readonly SessionMessage[]): Usage {
  const replies = messages.map(({ info }) => info).filter(({ role }) => role === 'assistant');
  const priced = new Set(replies.filter(({ cost }) => cost).map(modelOf)).add(SCRIPTED);
  return sumUsage(
    replies.map((info) => ({
      cost: priced.has(modelOf(info)) || neverAnswered(info) ? (info.cost ?? 0) : null,
      tokens: {
        input: info.tokens?.input ?? 0,
        output: info.tokens?.output ?? 0,
        reasoning: info.tokens?.reasoning ?? 0,
        cacheRead: info.tokens?.cache?.read ?? 0,
        cacheWrite: info.tokens?.cache?.write ?? 0,
      },
    })),
  );
}

function neverAnswered({ error, tokens }: MessageInfo): boolean {
  return error !== undefined && error.name !== 'MessageAbortedError' && !tokens?.input;
}
