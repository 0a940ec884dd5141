import type { TimelineEvent, UserMessageEvent } from '../../timeline/events.js';
import { modelId } from '../model-name.js';
import type { Hook, HookRequest } from '../server/bridge.js';
import type {
  LiveSession,
  SessionListener,
  SessionOptions,
  TurnEnding,
  TurnRequest,
  Witnessed,
} from '../session.js';
import { CallLedger } from '../transcript/call-ledger.js';
import { type MessageInfo, type MessagePart, modelOf } from '../transcript/messages.js';
import { unwatchedCall } from '../transcript/reply-calls.js';
import { timelineOf } from '../transcript/transcript.js';
import { endingOf } from '../transcript/turn-ending.js';
import { usageOf } from '../transcript/usage.js';
import { Activity } from './activity.js';
import { MessageLog } from './message-log.js';
import { ProviderWatch } from './provider-watch.js';
import type { RetryPatience } from './retry-patience.js';

export interface SessionMakings extends SessionOptions {
  directory: string;
  patience: RetryPatience;
  /** It plays every turn, whatever model a turn names. */
  model: string | undefined;
}

export type SessionHook = Hook<Exclude<HookRequest['hook'], 'setup'>>;

export const ABORT_WAIT_MS = 2500;

/** One conversation with its subagents, followed through the server's events and our plugin's hooks. */
export abstract class FollowedSession<Event = never> implements LiveSession {
  readonly log = new MessageLog();
  readonly ids: Set<string>;
  readonly directory: string;
  readonly listener: SessionListener;
  protected readonly ledger: CallLedger;
  protected readonly provider: ProviderWatch;
  protected readonly activity = new Activity();
  protected readonly prompts = new Map<string, Partial<UserMessageEvent['data']>>();
  protected readonly fault = new AbortController();
  /** The id of the last prompt that we sent. */
  protected promptId: string | undefined;
  private readonly answered = new Set<string>();
  private readonly charged = new Map<string, number>();
  private answering = Promise.resolve();

  constructor(
    readonly id: string,
    protected readonly makings: SessionMakings,
  ) {
    this.ids = new Set([id]);
    this.directory = makings.directory;
    this.listener = makings.listener;
    this.ledger = new CallLedger(this.listener);
    this.provider = new ProviderWatch(makings.patience, this.listener);
  }

  /** What it throws is the session's fault. */
  abstract handle(event: Event): void;

  /** Learns what happened while the stream of events was down. */
  abstract catchUp(): Promise<void>;

  /** Resolves at the turn's end, or on `ended`. */
  protected abstract play(request: TurnRequest, ended: AbortSignal): Promise<void>;

  /** False when OpenCode does not confirm it. */
  protected abstract interrupt(sessionId: string, signal: AbortSignal): Promise<boolean>;

  get providerTrouble(): string | undefined {
    return this.provider.trouble;
  }

  /** Something of it still runs, and may wake it after its end. */
  get leavesWork(): boolean {
    return false;
  }

  async send(request: TurnRequest, signal: AbortSignal): Promise<void> {
    this.fault.signal.throwIfAborted();
    if (signal.aborted) return;
    const model = this.makings.model ?? request.model;
    await this.play({ ...request, model }, AbortSignal.any([signal, this.fault.signal]));
    if (signal.aborted) return;
    this.fault.signal.throwIfAborted();
    const tool = this.listener.beforeCall && unwatchedCall(this.log.all(), this.ledger.calls);
    if (tool) throw new Error(`OpenCode ran ${tool} unseen by the plugin that watches the agent.`);
  }

  turnEnding(): TurnEnding {
    const messages = this.log.bySession().get(this.id) ?? [];
    return endingOf(messages.slice(messages.findIndex(({ info }) => info.id === this.promptId) + 1));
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
    const { activity } = this;
    const signal = AbortSignal.timeout(ABORT_WAIT_MS);
    for (const id of [...this.ids])
      if (activity.working.has(id) && (await this.interrupt(id, signal))) await activity.idle(signal, id);
    return ![...this.ids].some((id) => activity.working.has(id));
  }

  async onHook(hook: SessionHook): Promise<unknown> {
    if (hook.hook === 'prompt') {
      if (!this.prompts.has(hook.messageId)) this.prompts.set(hook.messageId, { source: 'plugin' });
    } else if (hook.hook === 'request') {
      // Stopping a subagent in the background wakes its parent.
      this.fault.signal.throwIfAborted();
      this.ledger.noteRequest(hook.sessionId);
      this.listener.beforeRequest?.();
      await this.provider.beforeRequest(hook.sessionId, hook.model);
    } else if (hook.hook === 'before') {
      this.ids.add(hook.sessionId);
      await this.ledger.begin(hook);
    } else if (hook.hook === 'passed') return this.ledger.pass(hook);
    else if (hook.hook === 'tried') this.ledger.noteDenied(hook);
    else if (hook.hook === 'script') return this.makings.model && modelId(this.makings.model).modelID;
    else if (hook.hook === 'saved') for (const path of hook.paths) this.listener.onSavedOutput?.(path);
    else this.ledger.end(hook);
  }

  /** A command's text is OpenCode's to write. */
  protected notePrompt(id: string, { facts, command, text }: TurnRequest): void {
    this.promptId = id;
    this.prompts.set(id, { ...facts, ...(!command && { text }) });
  }

  protected noteMessage(info: MessageInfo): void {
    const { id, cost = 0 } = info;
    this.log.setInfo(info);
    this.listener.onCost?.(cost - (this.charged.get(id) ?? 0));
    this.charged.set(id, cost);
    const ended = info.time.completed && this.log.message(id);
    if (!ended) return;
    this.listener.onReplyEnded?.();
    this.provider.noteReply(ended);
  }

  protected notePart(place: { sessionID: string; messageID: string; id: string }, part: MessagePart): void {
    if (['text', 'reasoning', 'tool'].includes(part.type)) this.provider.answers(place.sessionID);
    if (!this.log.setPart(place.messageID, place.id, part) || part.type !== 'tool') return;
    if (part.state.status === 'error') this.ledger.noteError(place.sessionID, part);
    this.listener.onCallEnded?.();
  }

  /** Permissions and questions are answered once each, and one at a time. */
  protected answerInTurn(requestId: string, answer: () => Promise<void>): void {
    if (this.answered.has(requestId)) return;
    this.answered.add(requestId);
    this.answering = this.answering
      .then(() => (this.fault.signal.aborted ? undefined : answer()))
      .catch((error) => this.fail(error));
  }
}
