import type { DriverRequest } from '../driver.js';
import { ProviderFault, Refusal } from '../faults.js';
import {
  ABORT_WAIT_MS,
  FollowedSession,
  type SessionHook,
  type SessionMakings,
} from '../live/followed-session.js';
import { splitCommand, type TurnRequest } from '../session.js';
import { describeError } from '../transcript/messages.js';
import { Background, jobOf } from './background.js';
import type { Client } from './client.js';
import { confine } from './confinement.js';
import type { EventOf, ServerEvent } from './events.js';
import type { Failure, StoredMessage } from './messages.js';
import { presentState } from './missed-events.js';
import { Replies } from './replies.js';
import { answer } from './requests.js';
import { SavedOutputs } from './saved-outputs.js';
import { subtaskMessages } from './subtask.js';
import { errorOf, type Translated, translated } from './translation.js';
import { sendTurn } from './turn-request.js';

/** A command that takes longer after the turn's end is taken for a server. */
const BACKGROUND_WAIT_MS = 30_000;
/** In `activity`, the turn that OpenCode has not begun yet. */
const SENDING = 'sending';

export class Session extends FollowedSession<ServerEvent> {
  private readonly replies = new Replies();
  private readonly background = new Background(this.activity);
  private readonly outputs: SavedOutputs;
  /** Prompts that wait for their turn. A message has the time at which it got it. */
  private readonly inbox = new Map<string, EventOf<'session.inbox.enqueued'>>();
  private readonly known = new Set<string>();
  /** The turn that was sent, until OpenCode shows a prompt for it. */
  private sent: { request: TurnRequest; child?: EventOf<'session.created'> } | undefined;

  constructor(
    id: string,
    makings: SessionMakings,
    private readonly client: Client,
    private readonly owner: Pick<DriverRequest, 'folder' | 'onProblem'>,
  ) {
    super(id, makings);
    this.outputs = new SavedOutputs(owner.folder, (file) => this.listener.onSavedOutput?.(file));
  }

  override get leavesWork(): boolean {
    return !this.background.isEmpty;
  }

  override async onHook(hook: SessionHook): Promise<unknown> {
    // Events come later than hooks, and a call must be judged with all that went before it.
    if (hook.hook === 'before' && this.ids.has(hook.sessionId)) {
      const limit = AbortSignal.any([this.fault.signal, AbortSignal.timeout(ABORT_WAIT_MS)]);
      await this.activity.until(() => this.replies.has(`${hook.messageId}`), limit);
    }
    const changed = await super.onHook(hook);
    if (hook.hook === 'passed') await confine(hook, this, this.ledger);
    return changed;
  }

  handle(event: ServerEvent): void {
    const { sessionID, created } = event;
    if ('assistantMessageID' in event) {
      const reply = this.replies.apply(event);
      if (reply) this.noteStored(reply, sessionID);
      if (event.type === 'session.step.started') this.activity.set(sessionID, true);
      if (event.type === 'session.tool.success')
        this.outputs.noteResult(event.content?.map(({ text }) => text).join() ?? '', event.metadata);
    } else if (event.type === 'session.created') {
      this.ids.add(sessionID);
      if (this.sent?.request.command) this.sent.child = event;
    } else if (event.type === 'session.inbox.enqueued') this.noteEnqueued(event);
    else if (event.type === 'session.inbox.delivered' || event.type === 'session.inbox.cancelled') {
      const { inboxID: id } = event;
      const item = this.inbox.get(id)?.item;
      if (item?.type === 'user' && event.type === 'session.inbox.delivered')
        this.noteStored({ ...item.payload, type: 'user', id, time: { created } }, sessionID);
      this.leaveInbox(id);
    } else if (event.type === 'session.execution.started') this.activity.set(sessionID, true);
    else if (event.type === 'session.retry.scheduled') {
      const { attempt, at: next, error } = event;
      const isAsked = error.retryAfterMs !== undefined || error.type === 'provider.rate-limit';
      this.provider.noteRetry(sessionID, {
        attempt: attempt - 1,
        next,
        isAsked,
        message: describeError(errorOf(error)),
      });
    } else if (event.type === 'session.compaction.ended' || event.type === 'session.compaction.failed') {
      const id = event.eventID.replace('evt_', 'msg_');
      const summary = 'text' in event ? event.text : '';
      this.noteStored({ ...event, type: 'compaction', id, time: { created }, summary }, sessionID);
    } else if (event.type === 'shell.created') this.outputs.noteCommand(event.file);
    else if (event.type === 'session.moved')
      throw new Error('A plugin moved the session out of its workspace.');
    else if (event.type === 'permission.asked' || event.type === 'form.created')
      this.answerInTurn(event.id, () => answer(event, this.client, this.listener, this.ledger));
    else
      this.noteIdle(
        sessionID,
        'error' in event ? event.error : undefined,
        event.type !== 'session.execution.succeeded',
      );
  }

  async catchUp(): Promise<void> {
    const { messages, working, requests } = await presentState(this.client, this.directory, this.ids);
    for (const [sessionID, stored] of messages) {
      this.ids.add(sessionID);
      for (const message of stored) {
        if (message.type === 'assistant') this.replies.keep(message);
        if ((message.type === 'user' || message.type === 'synthetic') && !this.known.has(message.id)) {
          const item =
            message.type === 'user'
              ? { type: message.type, payload: message }
              : { type: message.type, payload: message };
          this.noteEnqueued({
            type: 'session.inbox.enqueued',
            eventID: '',
            created: 0,
            sessionID,
            inboxID: message.id,
            item,
          });
        }
        this.noteStored(message, sessionID);
        if ('id' in message) this.leaveInbox(message.id);
      }
      const last = stored.at(-1);
      if (working.has(sessionID)) this.activity.set(sessionID, true);
      else if (last?.type === 'idle') this.noteIdle(sessionID, last.error, false);
    }
    for (const request of requests) this.handle(request);
  }

  protected async play(request: TurnRequest, ended: AbortSignal): Promise<void> {
    const { activity, listener, background } = this;
    const sent = { request };
    this.sent = sent;
    activity.set(SENDING, true);
    sendTurn(this.client, { sessionID: this.id, directory: this.directory }, request, ended).then(
      // A plugin's command need not prompt at all.
      () =>
        request.command &&
        setTimeout(() => this.sent === sent && activity.set(SENDING, false), ABORT_WAIT_MS).unref(),
      (error: Error) => this.fail(error instanceof Refusal ? new ProviderFault(error.message) : error),
    );
    do await (this.makings.awaitsPlugins ? activity.quiet(listener, ended) : activity.idle(ended));
    while (
      background.awaitedCommands.length > 0 &&
      (await activity.wakes(listener, BACKGROUND_WAIT_MS, ended))
    );
    for (const command of ended.aborted ? [] : background.awaitedCommands)
      this.owner.onProblem(
        `The background command ${JSON.stringify(command.slice(0, 100))} still ran ${BACKGROUND_WAIT_MS / 1000} s after the agent's turn. The trial went on without what the agent would do at its end.`,
      );
    background.abandonCommands();
  }

  protected interrupt(sessionID: string, signal: AbortSignal): Promise<boolean> {
    return this.client.ask('POST /session/{sessionID}/interrupt', { sessionID }, signal).then(
      () => true,
      () => false,
    );
  }

  private noteEnqueued(event: EventOf<'session.inbox.enqueued'>): void {
    const { sent } = this;
    const { inboxID: id, item, sessionID } = event;
    this.known.add(id);
    this.inbox.set(id, event);
    if (item.type === 'synthetic' && jobOf(item.payload)) {
      this.activity.set(id, true);
      this.outputs.noteResult(item.payload.text);
      this.background.noteEnd(item.payload);
    }
    if (item.type !== 'user' || !sent || ![this.id, sent.child?.sessionID].includes(sessionID)) return;
    this.sent = undefined;
    this.activity.set(id, true);
    if (sent.child && sessionID !== this.id) {
      const [prompt, call] = subtaskMessages(
        sent.child,
        item.payload.text,
        splitCommand(sent.request.text).command,
      );
      this.notePrompt(prompt.info.id, sent.request);
      for (const message of [prompt, call]) this.noteTranslated(message);
    } else this.notePrompt(id, sent.request);
    this.activity.set(SENDING, false);
  }

  private leaveInbox(id: string): void {
    if (this.inbox.delete(id)) this.activity.set(id, false);
  }

  private noteIdle(sessionId: string, error: Failure | undefined, isCutShort: boolean): void {
    // That reply's own ending says what happened.
    if (error && error.type !== 'output-limit') this.fail(new ProviderFault(describeError(errorOf(error))));
    for (const [id, { sessionID }] of isCutShort ? this.inbox : [])
      if (sessionID === sessionId) this.activity.set(id, false);
    this.activity.set(sessionId, false);
  }

  private noteStored(message: StoredMessage, sessionId: string): void {
    const shared = translated(message, sessionId, true);
    if (shared) this.noteTranslated(shared);
  }

  private noteTranslated({ info, parts }: Translated): void {
    const { id: messageID, sessionID } = info;
    if (!info.time.completed) this.log.setInfo(info);
    for (const [id, part] of parts) {
      if (part.type === 'tool') this.background.noteCall(`${messageID} ${id}`, part);
      this.notePart({ sessionID, messageID, id }, part);
    }
    this.noteMessage(info);
  }
}
