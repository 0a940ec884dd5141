import { randomBytes } from 'node:crypto';
import { groupBy } from '../../input/groups.js';
import type { MessageInfo, MessagePart, SessionMessage } from '../transcript/messages.js';
import { isFinished } from '../transcript/tool-call.js';

interface Entry {
  info?: MessageInfo;
  parts: Map<string, MessagePart>;
}

/** The messages of a session and its subagents, as the events have told them so far. */
export class MessageLog {
  private readonly entries = new Map<string, Entry>();

  setInfo(info: MessageInfo): void {
    const entry = this.entry(info.id);
    const known = entry.info;
    if (info.time.completed || !known?.time.completed) entry.info = info;
  }

  /** True when this ends a call. A fetched part may be older than the one that an event brought. */
  setPart(messageId: string, id: string, part: MessagePart): boolean {
    const { parts } = this.entry(messageId);
    const known = parts.get(id);
    if (known && hasEnded(known)) return false;
    parts.set(id, part);
    return hasEnded(part) && part.type === 'tool';
  }

  /** Oldest first. A plugin may choose the id of its message. */
  all(): SessionMessage[] {
    return inOrder(this.entries)
      .flatMap(({ info, parts }) => (info ? { info, parts: inOrder(parts) } : []))
      .sort((a, b) => a.info.time.created - b.info.time.created);
  }

  bySession(): Map<string, SessionMessage[]> {
    return groupBy(this.all(), ({ info }) => info.sessionID);
  }

  message(id: string): SessionMessage | undefined {
    const { info, parts } = this.entry(id);
    return info && { info, parts: inOrder(parts) };
  }

  private entry(id: string): Entry {
    const entry = this.entries.get(id) ?? { parts: new Map() };
    this.entries.set(id, entry);
    return entry;
  }
}

/** Ids rise with time. */
function inOrder<T>(map: Map<string, T>): T[] {
  return [...map].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, value]) => value);
}

/** An id in OpenCode's own form: the time in 48 bits, and chance. */
export function newMessageId(): string {
  const time = BigInt.asUintN(48, BigInt(Date.now()) << 12n);
  return `msg_${time.toString(16).padStart(12, '0')}${randomBytes(7).toString('hex')}`;
}

function hasEnded(part: MessagePart): boolean {
  return part.type === 'tool' ? isFinished(part) : 'time' in part && part.time?.end !== undefined;
}
