import { groupBy } from '../../input/groups.js';
import type { TimelineEvent } from '../../timeline/events.js';
import { withSpokenApprovals } from '../../timeline/spoken-approvals.js';
import type { CallNote, Witnessed } from '../session.js';
import type { SeenCall } from './call-ledger.js';
import { followsOverflow, type MessageInfo, type SessionMessage } from './messages.js';
import { type Origin, originOf } from './origin.js';
import { speechOf } from './reply.js';
import { type Call, callOf, checkReply } from './reply-calls.js';
import { type CallData, isFinished } from './tool-call.js';
import { TurnCalls } from './turn-calls.js';
import { endingOf, isBlank } from './turn-ending.js';
import { isReplay, isShellOfPlugin, type Prompts, promptsIn } from './user-messages.js';

export interface Transcript extends Witnessed {
  sessionId: string;
  /** The messages of the session and, where they are known, of its subagents. */
  messages: ReadonlyMap<string, readonly SessionMessage[]>;
  /** An export has neither. */
  prompts?: Prompts;
  seen?: readonly SeenCall[];
}

type Body<Event = TimelineEvent> = Event extends TimelineEvent ? Pick<Event, 'type' | 'data'> : never;

const FORGOTTEN = 'The provider refused the session as too long, and the model began its turn anew.';
const EMPTY = 'The provider ended a turn with an empty reply.';
const UNFINISHED = "A subagent's last reply was empty or broke off.";

/** The order comes from the structure of the messages, since clocks alone put a call before its permission. */
export function timelineOf(transcript: Transcript): TimelineEvent[] {
  return withSpokenApprovals(new TimelineBuilder(transcript).build());
}

class TimelineBuilder {
  private events: TimelineEvent[] = [];
  private readonly notes: Map<string | undefined, CallNote[]>;
  /** By session, the calls that our plugin saw and that have no place yet. */
  private readonly seen: Map<string, SeenCall[]>;
  private readonly callIds: Set<string>;
  private readonly placed = new Set<string>();
  /** Each subagent's session, to the last call that named it. */
  private readonly parents = new Map<string, string>();

  constructor(private readonly transcript: Transcript) {
    const { notes = [], seen = [] } = transcript;
    this.notes = groupBy(notes, ({ callId }) => callId);
    this.seen = groupBy(seen, ({ sessionId }) => sessionId);
    this.callIds = new Set(seen.map(({ callId }) => callId));
  }

  build(): TimelineEvent[] {
    const { sessionId, messages, unfinished } = this.transcript;
    this.addMessages(messages.get(sessionId) ?? [], undefined);
    if (unfinished) return this.events;
    // What no message accounts for goes where its time puts it: work in the background, or in a plugin's session.
    const threads = [this.events];
    const beside = (add: () => void): void => {
      this.events = [];
      add();
      threads.push(this.events);
    };
    const parentOf = (id: string): string | undefined =>
      id === sessionId ? undefined : (this.parents.get(id) ?? id);
    for (const [id, all] of messages) beside(() => this.addMessages(this.unplaced(all), parentOf(id)));
    for (const call of [...this.seen.values()].flat())
      beside(() =>
        this.addCall(callOf(call), originOf({ sessionID: call.sessionId }, parentOf(call.sessionId))),
      );
    for (const note of [...this.notes.values()].flat()) beside(() => this.addLooseNote(note));
    return threads.flat().sort((a, b) => a.timestamp - b.timestamp);
  }

  private add(origin: Origin, time: number | undefined, body: Body): number {
    const timestamp = Math.max(time ?? 0, this.events.at(-1)?.timestamp ?? 0);
    this.events.push({ ...origin, timestamp, ...body });
    return timestamp;
  }

  private addMishap(origin: Origin, text: string): void {
    this.add(origin, undefined, { type: 'mishap', data: { text } });
  }

  private unplaced(messages: readonly SessionMessage[], until = Infinity): SessionMessage[] {
    return messages.filter(({ info }) => !this.placed.has(info.id) && info.time.created <= until);
  }

  private addMessages(messages: readonly SessionMessage[], parentCallId: string | undefined): void {
    const prompts = parentCallId === undefined ? this.transcript.prompts : undefined;
    let origin: Origin | undefined;
    let turn = new TurnCalls();
    for (const { info } of messages) this.placed.add(info.id);
    for (const [index, message] of messages.entries()) {
      const { created } = message.info.time;
      // A summary is written by an agent of its own.
      origin = (message.info.summary === true && origin) || originOf(message.info, parentCallId);
      if (message.info.summary === true) {
        this.add(origin, created, { type: 'compaction', data: { text: speechOf(message) } });
      } else if (message.info.role === 'assistant') {
        if (prompts && isShellOfPlugin(message)) continue;
        this.addReply(message, origin, messages[index + 1], turn);
        if (!turn.isEmpty && isBlank(message)) this.addMishap(origin, EMPTY);
      } else if (followsOverflow(message)) {
        turn.condense();
      } else if (!prompts?.has(message.info.id) && isReplay(messages, index)) {
        turn.forget();
        if (!turn.isEmpty) this.addMishap(origin, FORGOTTEN);
      } else {
        const said = promptsIn(message, prompts);
        for (const data of said) this.add(origin, created, { type: 'user_message', data });
        if (said.length > 0) turn = new TurnCalls();
      }
    }
  }

  private addReply(
    message: SessionMessage,
    origin: Origin,
    next: SessionMessage | undefined,
    turn: TurnCalls,
  ): void {
    const { sessionID, time } = message.info;
    const waiting = this.seen.get(sessionID) ?? [];
    const later = waiting.findIndex(({ at }) => at > (next?.info.time.created ?? time.completed ?? Infinity));
    const reply = checkReply(message, waiting.splice(0, later < 0 ? waiting.length : later), next);
    const calls: CallData[] = [];
    for (const item of reply.items) {
      if (item.kind === 'call') calls.push(...this.addCall(item, origin, message.info));
      else if (item.text !== '') {
        const type = item.kind === 'speech' ? 'assistant_message' : 'thought';
        this.add(origin, item.at ?? time.created, { type, data: { text: item.text } });
      }
    }
    if (time.completed !== undefined || !this.transcript.unfinished)
      for (const text of reply.mishaps) this.addMishap(origin, text);
    turn.addReply(calls, reply.ending === 'broken');
  }

  private addCall({ part, data, seen, isRebuilt }: Call, origin: Origin, info?: MessageInfo): CallData[] {
    const { metadata, time } = part.state;
    const child = typeof metadata?.sessionId === 'string' ? metadata.sessionId : '';
    // A later `task` call can continue the same subagent, so each call takes the messages of its own time.
    const subagent = this.unplaced(this.transcript.messages.get(child) ?? [], time?.end);
    if (this.transcript.unfinished && !isFinished(part)) {
      if (subagent.length === 0) return [];
      Object.assign(data, { status: 'completed', running: true });
    }
    if (this.transcript.unfinished && isRebuilt && info?.time.completed === undefined) data.running = true;
    Object.assign(data, !seen && { callId: this.uniqueCallId(data.callId) }, info && { messageId: info.id });
    const { tool, parameters, callId } = data;
    const notes = this.notes.get(callId) ?? [];
    this.notes.delete(callId);
    this.parents.set(child, callId);
    for (const note of notes) {
      if (note.kind === 'refused') Object.assign(data, { status: 'denied', outsideWorkspace: note.path });
      if (note.kind !== 'permission') continue;
      if (!note.approved && !seen?.result) data.status = 'denied';
      this.addPermission(note, origin, { tool, parameters, callId });
    }
    this.add(origin, time?.start ?? seen?.at ?? info?.time.created, { type: 'tool_call', data });
    const from = this.events.length;
    this.addMessages(subagent, callId);
    if (seen?.result && subagent.at(-1)?.info.finish && ['empty', 'broken'].includes(endingOf(subagent)))
      this.addMishap(origin, UNFINISHED);
    for (const event of data.interrupted ? this.events.slice(from) : [])
      if (event.type === 'tool_call') event.data.interrupted = true;
    for (const note of notes)
      if (note.kind === 'patch')
        this.add(origin, time?.end, { type: 'patch', data: { ...note.changes, callId } });
    return [data];
  }

  /** Some providers give every call the same id. */
  private uniqueCallId(given: string): string {
    const id = this.callIds.has(given) ? `${given}-${this.callIds.size}` : given;
    this.callIds.add(id);
    return id;
  }

  private addPermission(
    { permission, approved, at, answeredAt }: CallNote & { kind: 'permission' },
    origin: Origin,
    call: { tool?: string; parameters?: Record<string, unknown>; callId?: string },
  ): void {
    const shared = { via: 'permission' as const, permission, ...(call.callId && { callId: call.callId }) };
    const requestTimestamp = this.add(origin, at, { type: 'approval_request', data: { ...call, ...shared } });
    this.add(origin, answeredAt, {
      type: 'approval_response',
      data: { ...shared, approved, requestTimestamp },
    });
  }

  private addLooseNote(note: CallNote): void {
    const origin = { sessionId: note.sessionId };
    if (note.kind === 'permission') this.addPermission({ ...note, answeredAt: note.at }, origin, {});
    if (note.kind === 'patch') this.add(origin, note.at, { type: 'patch', data: note.changes });
  }
}
