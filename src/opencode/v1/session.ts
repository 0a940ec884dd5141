import { setTimeout as delay } from 'node:timers/promises';
import type { TimelineEvent, UserMessageEvent } from '../../timeline/events.js';
import { ProviderFault } from '../faults.js';
import { Activity } from '../live/activity.js';
import { MessageLog, newMessageId } from '../live/message-log.js';
import { ProviderWatch } from '../live/provider-watch.js';
import type { RetryPatience } from '../live/retry-patience.js';
import type { Hook } from '../server/bridge.js';
import type {
  LiveSession,
  SessionListener,
  SessionOptions,
  TurnEnding,
  TurnRequest,
  Witnessed,
} from '../session.js';
import { CallLedger } from '../transcript/call-ledger.js';
import { describeError, type MessageInfo, modelOf, type SessionError } from '../transcript/messages.js';
import { unwatchedCall } from '../transcript/reply-calls.js';
import { timelineOf } from '../transcript/transcript.js';
import { diedUnasked, endingOf } from '../transcript/turn-ending.js';
import { usageOf } from '../transcript/usage.js';
import { type Client, Refusal } from './client.js';
import type { ServerEvent } from './events.js';
import { missedEvents } from './missed-events.js';
import { answer, type Request } from './requests.js';
import { sendTurn } from './turn-request.js';

interface Turn {
  /** That of its prompt. */
  id: string;
  started: boolean;
  error?: string | undefined;
}

const ABORT_WAIT_MS = 2500;
const NO_FAULTS = ['MessageAbortedError', 'MessageOutputLengthError'];

/** One conversation with its subagents, followed through the server's events and our plugin's hooks. */
export class FollowedSession implements LiveSession {
  readonly log = new MessageLog();
  readonly ids: Set<string>;
  readonly listener: SessionListener;
  private readonly ledger: CallLedger;
  private readonly provider: ProviderWatch;
  private readonly activity = new Activity();
  private readonly prompts = new Map<string, Partial<UserMessageEvent['data']>>();
  private readonly answered = new Set<string>();
  private readonly charged = new Map<string, number>();
  private readonly fault = new AbortController();
  private answering = Promise.resolve();
  private turn: Turn | undefined;

  constructor(
    readonly id: string,
    readonly directory: string,
    private readonly client: Client,
    patience: RetryPatience,
    /** `model` plays every turn, whatever model a turn names. */
    private readonly options: SessionOptions & { model: string | undefined },
  ) {
    this.ids = new Set([id]);
    this.listener = options.listener;
    this.ledger = new CallLedger(this.listener);
    this.provider = new ProviderWatch(patience, this.listener);
  }

  get providerTrouble(): string | undefined {
    return this.provider.trouble;
  }

  async send(request: TurnRequest, signal: AbortSignal): Promise<void> {
    const { id: sessionID, directory, activity, options } = this;
    this.fault.signal.throwIfAborted();
    if (signal.aborted) return;
    const turn: Turn = { id: newMessageId(), started: false };
    this.turn = turn;
    this.prompts.set(turn.id, { ...request.facts, ...(!request.command && { text: request.text }) });
    activity.set(sessionID, true);
    const model = options.model ?? request.model;
    const ended = AbortSignal.any([signal, this.fault.signal]);
    const address = { sessionID, directory, messageID: turn.id };
    sendTurn(this.client, address, { ...request, model }, ended).catch((error) => {
      if (error instanceof Refusal) this.fail(new ProviderFault(turn.error ?? error.message));
      else if (!turn.started) this.fail(error);
    });
    await (options.awaitsPlugins ? activity.quiet(this.listener, ended) : activity.idle(ended, sessionID));
    // When a plugin's hook throws, OpenCode goes idle first and says why afterwards.
    const hasDied = turn.error === undefined && diedUnasked(this.log.bySession().get(sessionID) ?? []);
    if (hasDied) await delay(ABORT_WAIT_MS, undefined, { signal: ended }).catch(() => {});
    if (signal.aborted) return;
    this.fault.signal.throwIfAborted();
    if (hasDied) throw new ProviderFault('OpenCode ended the turn before it had asked the model.');
    if (turn.error !== undefined) throw new ProviderFault(turn.error);
    const tool = this.listener.beforeCall && unwatchedCall(this.log.all(), this.ledger.calls);
    if (tool) throw new Error(`OpenCode ran ${tool} unseen by the plugin that watches the agent.`);
  }

  turnEnding(): TurnEnding {
    const messages = this.log.bySession().get(this.id) ?? [];
    return endingOf(messages.slice(messages.findIndex(({ info }) => info.id === this.turn?.id) + 1));
  }

  timeline(witnessed: Witnessed): TimelineEvent[] {
    const { id: sessionId, prompts, ledger, log } = this;
    return timelineOf({ ...witnessed, sessionId, prompts, seen: ledger.calls, messages: log.bySession() });
  }

  tally(): ReturnType<LiveSession['tally']> {
    const messages = this.log.all();
    const reply = messages.findLast(
      ({ info }) => info.sessionID === this.id && info.role === 'assistant' && info.summary !== true,
    )?.info;
    return { ...usageOf(messages), agent: reply?.agent, model: reply && modelOf(reply) };
  }

  fail(fault: Error): void {
    this.fault.abort(fault);
  }

  /** Stops whatever still runs. False when OpenCode does not confirm it. */
  async halt(): Promise<boolean> {
    this.fail(new Error('The session has ended.'));
    const { activity, client, directory } = this;
    const signal = AbortSignal.timeout(ABORT_WAIT_MS);
    for (const sessionID of [...this.ids]) {
      if (!activity.working.has(sessionID)) continue;
      const { error } = await client.session.abort({ sessionID, directory }, { signal });
      if (error === undefined) await activity.idle(signal, sessionID);
    }
    return activity.working.size === 0;
  }

  async catchUp(): Promise<void> {
    const { turn } = this;
    for (const event of await missedEvents(this.client, this.directory, this.ids))
      if (event.type !== 'session.status' || turn === this.turn) this.handle(event);
  }

  async onHook(hook: Hook<'prompt' | 'request' | 'before' | 'passed' | 'after' | 'saved'>): Promise<unknown> {
    if (hook.hook === 'prompt') {
      if (!this.prompts.has(hook.messageId)) this.prompts.set(hook.messageId, { source: 'plugin' });
    } else if (hook.hook === 'request') {
      this.ledger.noteRequest(hook.sessionId);
      this.listener.beforeRequest?.();
      await this.provider.beforeRequest(hook.sessionId, hook.model);
    } else if (hook.hook === 'before') {
      this.ids.add(hook.sessionId);
      await this.ledger.begin(hook);
    } else if (hook.hook === 'passed') return this.ledger.pass(hook);
    else if (hook.hook === 'saved') for (const path of hook.paths) this.listener.onSavedOutput?.(path);
    else this.ledger.end(hook);
  }

  /** What it throws is the session's fault. */
  handle(event: ServerEvent): void {
    switch (event.type) {
      case 'session.created':
        this.ids.add(event.info.id);
        break;
      case 'message.updated':
        this.noteMessage(event.info);
        break;
      case 'message.part.updated': {
        const { messageID, sessionID, id, content } = event.part;
        if (['text', 'reasoning', 'tool'].includes(content.type)) this.provider.answers(sessionID);
        if (!this.log.setPart(messageID, id, content) || content.type !== 'tool') break;
        if (content.state.status === 'error') this.ledger.noteError(sessionID, content);
        this.listener.onCallEnded?.();
        break;
      }
      case 'session.status':
        if (event.status.type === 'retry') this.provider.noteRetry(event.sessionID, event.status);
        // The idle of the turn before can come a second time, so only one after a reply counts.
        else if (event.sessionID !== this.id || this.turn?.started || this.fault.signal.aborted)
          this.activity.set(event.sessionID, event.status.type !== 'idle');
        break;
      case 'session.error':
        this.noteError(event.sessionID, event.error);
        break;
      default:
        this.noteRequest(event);
    }
  }

  private noteMessage(info: MessageInfo): void {
    const isNew = this.log.setInfo(info);
    if (isNew && this.turn && info.sessionID === this.id && info.role === 'assistant')
      Object.assign(this.turn, { started: true, error: undefined });
    if (info.error && !NO_FAULTS.includes(info.error.name))
      this.fail(new ProviderFault(describeError(info.error)));
    const { id, cost = 0 } = info;
    this.listener.onCost?.(cost - (this.charged.get(id) ?? 0));
    this.charged.set(id, cost);
    const ended = info.time.completed && this.log.message(id);
    if (!ended) return;
    this.listener.onReplyEnded?.();
    this.provider.noteReply(ended);
  }

  private noteError(sessionId: string | undefined, error: SessionError | undefined): void {
    if (!this.turn || !error || NO_FAULTS.includes(error.name)) return;
    // OpenCode may recover from an overflow by condensing the session.
    if (error.name !== 'ContextOverflowError') this.fail(new ProviderFault(describeError(error)));
    else this.turn.error = sessionId === this.id ? describeError(error) : undefined;
  }

  private noteRequest(request: Request): void {
    if (this.answered.has(request.id)) return;
    this.answered.add(request.id);
    const { client, directory, listener, ledger, fault } = this;
    this.answering = this.answering
      .then(() =>
        fault.signal.aborted ? undefined : answer(request, { client, directory }, listener, ledger),
      )
      .catch((error) => this.fail(error));
  }
}
