import { messageOf } from '../../../input/problem.js';
import type { TimelineEvent } from '../../../timeline/events.js';
import { ProviderFault } from '../../faults.js';
import type { LiveSession, SessionListener, TurnRequest, Witnessed } from '../../session.js';
import { answerOf, type Client, Refusal } from '../server/client.js';
import type { ServerEvent } from '../server/events.js';
import { missedEvents } from '../server/missed-events.js';
import { MessageLog } from './message-log.js';
import { type MessageInfo, modelOf, type SessionError } from './messages.js';
import type { Retry, RetryPatience } from './retry-patience.js';
import { timelineOf, usageOf } from './transcript.js';
import { sendTurn } from './turn-request.js';

interface Turn {
  started: boolean;
  error?: string | undefined;
  end(fault?: Error): void;
}

const ABORT_WAIT_MS = 2500;
const NO_FAULTS = ['MessageAbortedError', 'MessageOutputLengthError'];

/** One conversation with its subagents, followed through the server's events. */
export class FollowedSession implements LiveSession {
  readonly log = new MessageLog();
  readonly ids: Set<string>;
  private readonly answered = new Set<string>();
  private readonly failing = new Map<string, { since: number; message: string }>();
  private readonly charged = new Map<string, number>();
  private answering = Promise.resolve();
  private turn: Turn | undefined;
  private fault: Error | undefined;
  private busy = false;
  private onIdle: (() => void) | undefined;

  constructor(
    readonly id: string,
    readonly directory: string,
    private readonly client: Client,
    private readonly patience: RetryPatience,
    readonly listener: SessionListener,
    /** Plays every turn, whatever model a turn names. */
    private readonly model?: string,
  ) {
    this.ids = new Set([id]);
  }

  get providerTrouble(): string | undefined {
    return [...this.failing.values()][0]?.message;
  }

  send(request: TurnRequest, signal: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.fault) return reject(this.fault);
      if (signal.aborted) return resolve();
      const stop = (): void => turn.end();
      const turn: Turn = {
        started: false,
        end: (fault) => {
          signal.removeEventListener('abort', stop);
          if (this.turn === turn) this.turn = undefined;
          if (fault) reject(fault);
          else resolve();
        },
      };
      this.turn = turn;
      this.busy = true;
      signal.addEventListener('abort', stop);
      const model = this.model ?? request.model;
      sendTurn(this.client, { sessionID: this.id, directory: this.directory }, { ...request, model }).catch(
        (error: unknown) => {
          if (error instanceof Refusal) turn.end(new ProviderFault(turn.error ?? error.message));
          else if (!turn.started) turn.end(error as Error);
        },
      );
    });
  }

  timeline(witnessed: Witnessed): TimelineEvent[] {
    return timelineOf({ ...witnessed, sessionId: this.id, messages: this.log.bySession() });
  }

  tally(): ReturnType<LiveSession['tally']> {
    const messages = this.log.all();
    const reply = messages.findLast(
      ({ info }) => info.sessionID === this.id && info.role === 'assistant' && info.summary !== true,
    )?.info;
    return { ...usageOf(messages), agent: reply?.agent, model: reply && modelOf(reply) };
  }

  fail(fault: Error): void {
    this.fault ??= fault;
    this.turn?.end(fault);
  }

  /** Stops whatever still runs. False when OpenCode does not confirm it. */
  async halt(): Promise<boolean> {
    this.fail(new Error('The session has ended.'));
    if (!this.busy) return true;
    const signal = AbortSignal.timeout(ABORT_WAIT_MS);
    const idle = new Promise<void>((resolve) => {
      this.onIdle = resolve;
      signal.addEventListener('abort', () => resolve());
    });
    const { directory } = this;
    const { error } = await this.client.session.abort({ sessionID: this.id, directory }, { signal });
    if (error === undefined) await idle;
    return !this.busy;
  }

  async catchUp(): Promise<void> {
    const { turn } = this;
    for (const event of await missedEvents(this.client, this.directory, this.id))
      if (event.type !== 'session.status' || turn === this.turn) this.handle(event);
  }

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
        if (content.type === 'text' || content.type === 'reasoning' || content.type === 'tool')
          this.failing.delete(sessionID);
        if (this.log.setPart(messageID, id, content) && content.type === 'tool')
          this.listener.onCallEnded?.(sessionID, content.callID, content.state.status === 'error');
        break;
      }
      case 'session.status':
        if (event.status.type === 'retry') this.noteRetry(event.sessionID, event.status);
        else if (event.sessionID === this.id && event.status.type === 'idle') this.noteIdle();
        break;
      case 'session.error':
        this.noteError(event.sessionID, event.error);
        break;
      default:
        if (this.answered.has(event.id)) break;
        this.answered.add(event.id);
        this.answering = this.answering.then(() => this.answer(event)).catch((error) => this.fail(error));
    }
  }

  private noteMessage(info: MessageInfo): void {
    const isNew = this.log.setInfo(info);
    if (isNew && this.turn && info.sessionID === this.id && info.role === 'assistant')
      Object.assign(this.turn, { started: true, error: undefined });
    if (info.error && !NO_FAULTS.includes(info.error.name))
      this.fail(new ProviderFault(describe(info.error)));
    else if (info.time.completed && !info.error) this.patience.answered();
    const { id, cost = 0 } = info;
    this.listener.onCost?.(cost - (this.charged.get(id) ?? 0));
    this.charged.set(id, cost);
    if (info.time.completed) this.listener.onReplyEnded?.();
  }

  private noteError(sessionId: string | undefined, error: SessionError | undefined): void {
    if (!this.turn || !error || NO_FAULTS.includes(error.name)) return;
    // OpenCode may recover from an overflow by condensing the session.
    if (error.name === 'ContextOverflowError')
      this.turn.error = sessionId === this.id ? describe(error) : undefined;
    else this.fail(new ProviderFault(describe(error)));
  }

  /** The idle of the turn before can come a second time, so only one after a reply counts. */
  private noteIdle(): void {
    if (this.turn && !this.turn.started) return;
    this.busy = false;
    this.onIdle?.();
    this.turn?.end(this.turn.error === undefined ? undefined : new ProviderFault(this.turn.error));
  }

  private noteRetry(sessionId: string, retry: Retry): void {
    const since = this.failing.get(sessionId)?.since ?? Date.now();
    this.failing.set(sessionId, { since, message: retry.message });
    this.listener.onRetry?.();
    if (this.patience.isExhausted(retry, since))
      this.fail(new ProviderFault(`The provider failed ${retry.attempt} times in a row: ${retry.message}`));
  }

  /** Never `always`: that would outlast the trial. */
  private async answer(event: ServerEvent & { type: 'permission.asked' | 'question.asked' }): Promise<void> {
    const { client, listener, directory } = this;
    const request = { requestID: event.id, directory };
    if (this.fault) return;
    if (event.type === 'question.asked') {
      const answers = await listener.onQuestion?.(event.questions);
      if (answers) await answerOf(client.question.reply({ ...request, answers }));
      else await client.question.reject(request);
      return;
    }
    const { id, sessionID: sessionId, permission, patterns, tool } = event;
    const asked = { id, sessionId, callId: tool?.callID, permission, patterns };
    const message = listener.onPermission ? await listener.onPermission(asked) : 'No tools are available.';
    const reply = message === undefined ? 'once' : 'reject';
    const { error, response } = await client.permission.reply({ ...request, reply, message });
    if (response?.status === 404) listener.onPermissionLapsed?.(id);
    else if (error !== undefined) throw new Error(`A permission could not be answered: ${messageOf(error)}`);
  }
}

function describe({ name, data }: SessionError): string {
  const message = data?.message?.split(/\n\s+at /)[0]?.slice(0, 1000) ?? name;
  return data?.statusCode ? `The provider answered ${data.statusCode}: ${message}` : message;
}
