import type { MessageInfo, MessagePart, SessionMessage, ToolPart } from './messages.js';
import { isFinished } from './tool-call.js';

interface Entry {
  info?: MessageInfo;
  parts: Map<string, MessagePart>;
}

/** The messages of a session and its subagents, as the events have told them so far. */
export class MessageLog {
  private readonly entries = new Map<string, Entry>();

  /** True for a message that was not known yet. */
  setInfo(info: MessageInfo): boolean {
    const entry = this.entry(info.id);
    const known = entry.info;
    if (info.time.completed || !known?.time.completed) entry.info = info;
    return known === undefined;
  }

  /** True when this ends a call. A fetched part may be older than the one that an event brought. */
  setPart(messageId: string, id: string, part: MessagePart): boolean {
    const { parts } = this.entry(messageId);
    const known = parts.get(id);
    if (known && hasEnded(known)) return false;
    parts.set(id, part);
    return hasEnded(part) && part.type === 'tool';
  }

  /** Oldest first: ids rise with time. */
  all(): SessionMessage[] {
    const inOrder = <T>(map: Map<string, T>): T[] =>
      [...map].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, value]) => value);
    return inOrder(this.entries).flatMap(({ info, parts }) => (info ? { info, parts: inOrder(parts) } : []));
  }

  bySession(): Map<string, SessionMessage[]> {
    const sessions = new Map<string, SessionMessage[]>();
    for (const message of this.all()) {
      const messages = sessions.get(message.info.sessionID) ?? [];
      messages.push(message);
      sessions.set(message.info.sessionID, messages);
    }
    return sessions;
  }

  call(sessionId: string, callId: string | undefined): ToolPart | undefined {
    return (this.bySession().get(sessionId) ?? [])
      .flatMap(({ parts }) => parts)
      .findLast((part): part is ToolPart => part.type === 'tool' && part.callID === callId);
  }

  private entry(id: string): Entry {
    const entry = this.entries.get(id) ?? { parts: new Map() };
    this.entries.set(id, entry);
    return entry;
  }
}

function hasEnded(part: MessagePart): boolean {
  return part.type === 'tool' ? isFinished(part) : part.type === 'text' && part.time?.end !== undefined;
}
