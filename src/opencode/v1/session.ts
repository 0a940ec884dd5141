import { setTimeout as delay } from 'node:timers/promises';
import { messageOf } from '../../input/problem.js';
import { ProviderFault, Refusal } from '../faults.js';
import { ABORT_WAIT_MS, FollowedSession, type SessionMakings } from '../live/followed-session.js';
import { newMessageId } from '../live/message-log.js';
import { answerPermission } from '../live/permissions.js';
import type { TurnRequest } from '../session.js';
import { describeError, type MessageInfo, type SessionError } from '../transcript/messages.js';
import { diedUnasked } from '../transcript/turn-ending.js';
import { answerOf, type Client } from './client.js';
import type { ServerEvent } from './events.js';
import { missedEvents } from './missed-events.js';
import { sendTurn } from './turn-request.js';

interface Turn {
  started: boolean;
  error?: string | undefined;
}

const NO_FAULTS = ['MessageAbortedError', 'MessageOutputLengthError'];

export class Session extends FollowedSession<ServerEvent> {
  private turn: Turn | undefined;

  constructor(
    id: string,
    makings: SessionMakings,
    private readonly client: Client,
  ) {
    super(id, makings);
  }

  async catchUp(): Promise<void> {
    const { turn } = this;
    for (const event of await missedEvents(this.client, this.directory, this.ids))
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
      case 'message.part.updated':
        this.notePart(event.part, event.part.content);
        break;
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
        this.answerInTurn(event.id, () => this.answer(event));
    }
  }

  protected async play(request: TurnRequest, ended: AbortSignal): Promise<void> {
    const { id: sessionID, directory, activity, listener } = this;
    const turn: Turn = { started: false };
    const messageID = newMessageId();
    this.turn = turn;
    this.notePrompt(messageID, request);
    activity.set(sessionID, true);
    sendTurn(this.client, { sessionID, directory, messageID }, request, ended).catch((error) => {
      if (error instanceof Refusal) this.fail(new ProviderFault(turn.error ?? error.message));
      else if (!turn.started) this.fail(error);
    });
    await (this.makings.awaitsPlugins ? activity.quiet(listener, ended) : activity.idle(ended, sessionID));
    // When a plugin's hook throws, OpenCode goes idle first and says why afterwards.
    const hasDied = turn.error === undefined && diedUnasked(this.log.bySession().get(sessionID) ?? []);
    if (hasDied) await delay(ABORT_WAIT_MS, undefined, { signal: ended }).catch(() => {});
    if (ended.aborted) return;
    if (hasDied) throw new ProviderFault('OpenCode ended the turn before it had asked the model.');
    if (turn.error !== undefined) throw new ProviderFault(turn.error);
  }

  protected async interrupt(sessionID: string, signal: AbortSignal): Promise<boolean> {
    const { error } = await this.client.session.abort({ sessionID, directory: this.directory }, { signal });
    return error === undefined;
  }

  protected override noteMessage(info: MessageInfo): void {
    const isNew = this.log.message(info.id) === undefined;
    if (isNew && this.turn && info.sessionID === this.id && info.role === 'assistant')
      Object.assign(this.turn, { started: true, error: undefined });
    if (info.error && !NO_FAULTS.includes(info.error.name))
      this.fail(new ProviderFault(describeError(info.error)));
    super.noteMessage(info);
  }

  private noteError(sessionId: string | undefined, error: SessionError | undefined): void {
    if (!this.turn || !error || NO_FAULTS.includes(error.name)) return;
    // OpenCode may recover from an overflow by condensing the session.
    if (error.name !== 'ContextOverflowError') this.fail(new ProviderFault(describeError(error)));
    else this.turn.error = sessionId === this.id ? describeError(error) : undefined;
  }

  private async answer(event: ServerEvent & { type: 'permission.asked' | 'question.asked' }): Promise<void> {
    const { client, directory, listener, ledger } = this;
    const request = { requestID: event.id, directory };
    if (event.type === 'question.asked') {
      const answers = await listener.onQuestion?.(event.questions);
      if (answers) await answerOf(client.question.reply({ ...request, answers }));
      else await client.question.reject(request);
      return;
    }
    const { id, sessionID: sessionId, permission, patterns, tool } = event;
    const asked = { id, sessionId, permission, patterns, givenId: tool?.callID };
    await answerPermission(asked, listener, ledger, async (message) => {
      const reply = message === undefined ? 'once' : 'reject';
      const { error, response } = await client.permission.reply({ ...request, reply, message });
      if (response?.status === 404) return false;
      if (error !== undefined) throw new Error(`A permission could not be answered: ${messageOf(error)}`);
      return true;
    });
  }
}
