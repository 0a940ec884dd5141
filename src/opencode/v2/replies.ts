import type { ServerEvent } from './events.js';
import type { StoredReply, ToolItem } from './messages.js';

export type ReplyEvent = Extract<ServerEvent, { assistantMessageID: string }>;

/** The replies of a conversation, put together from events as OpenCode stores them. */
export class Replies {
  private readonly byId = new Map<string, StoredReply>();

  has(id: string): boolean {
    return this.byId.has(id);
  }

  keep(reply: StoredReply): void {
    this.byId.set(reply.id, reply);
  }

  /** Returns the reply that the event has changed. */
  apply(event: ReplyEvent): StoredReply | undefined {
    const { assistantMessageID: id, created } = event;
    const known = this.byId.get(id);
    if (event.type === 'session.step.started') {
      // A request that failed before any output is made again for the same reply.
      const { agent, model, started } = event;
      this.keep({
        id,
        type: 'assistant',
        agent,
        model,
        time: { created: started },
        content: known?.content ?? [],
      });
    } else if (known) change(known, event, created);
    return this.byId.get(id);
  }
}

function change(reply: StoredReply, event: ReplyEvent, at: number): void {
  const { content } = reply;
  const kind = event.type.startsWith('session.text') ? 'text' : 'reasoning';
  switch (event.type) {
    case 'session.text.started':
    case 'session.reasoning.started':
      content.push({ type: kind, text: '' });
      break;
    case 'session.text.ended':
    case 'session.reasoning.ended': {
      const index = content.findLastIndex(({ type }) => type === kind);
      content[index < 0 ? content.length : index] = { type: kind, text: event.text };
      break;
    }
    case 'session.tool.input.started': {
      const { id, name } = event;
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
