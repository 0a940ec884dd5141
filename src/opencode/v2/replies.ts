import type { EventOf, ServerEvent, StoredEvent } from './events.js';
import type { StoredMessage, StoredReply, ToolItem } from './messages.js';

type ReplyEvent = Extract<ServerEvent, { assistantMessageID: string }>;
type SummaryEvent = EventOf<`session.compaction.${string}`>;

/** The replies and summaries of a conversation, put together from events as OpenCode stores them. */
export class Replies {
  private readonly byId = new Map<string, StoredReply>();
  /** By session, its last summary. */
  private readonly summaries = new Map<string, Pick<StoredReply, 'id' | 'time'>>();

  has(id: string): boolean {
    return this.byId.has(id);
  }

  /** Returns the message that the event has changed. One that a stored reply already holds changes nothing. */
  apply(event: ReplyEvent | SummaryEvent | StoredEvent): StoredMessage | undefined {
    if (event.type === 'stored') {
      const { message, sessionID } = event;
      if (message.type === 'assistant') this.byId.set(message.id, message);
      if (message.type === 'compaction') this.summaries.set(sessionID, message);
      return message;
    }
    if (!('assistantMessageID' in event)) return this.summaryAfter(event);
    const { assistantMessageID: id, created } = event;
    const known = this.byId.get(id);
    if (known?.time.completed) return undefined;
    if (event.type === 'session.step.started') {
      // A request that failed before any output is made again for the same reply.
      const { agent, model, started } = event;
      const content = known?.content ?? [];
      this.byId.set(id, { id, type: 'assistant', agent, model, time: { created: started }, content });
    } else if (known) change(known, event, created);
    return this.byId.get(id);
  }

  private summaryAfter(event: SummaryEvent): StoredMessage | undefined {
    const own = { id: event.eventID.replace('evt_', 'msg_'), time: { created: event.created } };
    if (event.type === 'session.compaction.started')
      return void this.summaries.set(event.sessionID, { ...own, id: event.inputID ?? own.id });
    const { id, time } = this.summaries.get(event.sessionID) ?? own;
    this.summaries.delete(event.sessionID);
    return { ...event, type: 'compaction', id, time, summary: 'text' in event ? event.text : '' };
  }
}

function change(reply: StoredReply, event: ReplyEvent, at: number): void {
  const { content } = reply;
  const kind = event.type.startsWith('session.text') ? 'text' : 'reasoning';
  switch (event.type) {
    case 'session.text.started':
    case 'session.reasoning.started':
    case 'session.text.ended':
    case 'session.reasoning.ended': {
      const known = content.filter(({ type }) => type === kind)[event.ordinal];
      const words = { type: kind, text: 'text' in event ? event.text : '' } as const;
      if (!known) content.push(words);
      else if ('text' in event) content[content.indexOf(known)] = words;
      break;
    }
    case 'session.tool.input.started': {
      const { id, name } = event;
      if (content.some((item) => item.type === 'tool' && item.id === id)) break;
      content.push({
        type: 'tool',
        id,
        name,
        time: { created: at },
        state: { status: 'streaming', input: {} },
      });
      break;
    }
    case 'session.step.ended':
    case 'session.step.failed': {
      const { finish, cost, tokens } = event;
      const error = 'error' in event ? event.error : undefined;
      Object.assign(reply, { finish, cost, tokens, error, time: { ...reply.time, completed: at } });
      break;
    }
    case 'session.step.started':
      break;
    default: {
      const item = content.findLast((each) => each.type === 'tool' && each.id === event.id);
      if (item?.type === 'tool' && item.time.completed === undefined) changeCall(item, event, at);
    }
  }
}

function changeCall(item: ToolItem, event: Extract<ReplyEvent, { id: string }>, at: number): void {
  const { state, time } = item;
  if ('executed' in event) item.executed ||= event.executed;
  if (event.type === 'session.tool.called') {
    Object.assign(state, { status: 'running', input: event.input });
    time.ran = at;
  } else if (event.type === 'session.tool.progress') state.metadata = event.metadata;
  else if (event.type !== 'session.tool.input.started') {
    const { content, metadata } = event;
    const error = 'error' in event ? event.error : undefined;
    Object.assign(state, { status: error ? 'error' : 'completed', content, metadata, error });
    time.completed = at;
  }
}
