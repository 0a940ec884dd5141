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
import type { EventOf, ServerEvent, StoredEvent } from './events.js';
import { Inbox } from './inbox.js';
import type { Failure, StoredMessage } from './messages.js';
import { missedEvents } from './missed-events.js';
import { Replies } from './replies.js';
import { answer } from './requests.js';
import { SavedOutputs } from './saved-outputs.js';
import { subtaskMessages } from './subtask.js';
import { errorOf, retryOf, type Translated, translated } from './translation.js';
import { sendTurn } from './turn-request.js';

/** A command that takes longer after the turn's end is taken for a server. */
const BACKGROUND_WAIT_MS = 30_000;
/** In `activity`, the turn that OpenCode has not begun yet. */
const SENDING = 'sending';

export class Session extends FollowedSession<ServerEvent> {
  private readonly replies = new Replies();
  private readonly background = new Background(this.activity);
  private readonly outputs: SavedOutputs;
  private readonly inbox = new Inbox(this.activity);
  /** The turn that was sent, until OpenCode shows a prompt for it. */
  private sent: { request: TurnRequest; child?: EventOf<'session.created'> } | undefined;
  private held: ServerEvent[] | undefined;
  private catchingUp = Promise.resolve();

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
    if (this.held) this.held.push(event);
    else this.follow(event);
  }

  /** Events wait meanwhile, so that none is undone by an older state. */
  catchUp(): Promise<void> {
    const held: ServerEvent[] = [];
    this.held = held;
    this.catchingUp = this.catchingUp.then(async () => {
      const missed = await missedEvents(this.client, this.directory, this.ids);
      if (this.held === held) this.held = undefined;
      for (const event of [...missed, ...held]) this.follow(event);
    });
    return this.catchingUp;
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

  private follow(event: ServerEvent | StoredEvent): void {
    const { sessionID } = event;
    switch (event.type) {
      case 'session.created':
        this.ids.add(sessionID);
        if (this.sent?.request.command) this.sent.child = event;
        break;
      case 'session.inbox.enqueued':
        if (this.inbox.add(event)) this.noteEnqueued(event);
        break;
      case 'session.inbox.delivered':
      case 'session.inbox.cancelled':
        this.noteStored(this.inbox.remove(event), sessionID);
        break;
      case 'session.execution.started':
      case 'session.execution.succeeded':
        this.activity.set(sessionID, event.type === 'session.execution.started');
        break;
      case 'session.execution.failed':
      case 'session.execution.interrupted':
        this.noteCutShort(sessionID, 'error' in event ? event.error : undefined);
        break;
      case 'session.retry.scheduled':
        this.provider.noteRetry(sessionID, retryOf(event));
        break;
      case 'shell.created':
        this.outputs.noteCommand(event.file);
        break;
      case 'session.moved':
        throw new Error('A plugin moved the session out of its workspace.');
      case 'permission.asked':
      case 'form.created':
        this.answerInTurn(event.id, () => answer(event, this.client, this.listener, this.ledger));
        break;
      default:
        this.noteStored(this.replies.apply(event), sessionID);
        this.activity.lookAgain();
    }
  }

  private noteEnqueued({ inboxID: id, item, sessionID }: EventOf<'session.inbox.enqueued'>): void {
    const { sent } = this;
    if (item.type === 'synthetic' && jobOf(item.payload)) {
      this.inbox.expect(id);
      this.outputs.noteResult(item.payload.text);
      this.background.noteEnd(item.payload);
    }
    if (item.type !== 'user' || !sent || ![this.id, sent.child?.sessionID].includes(sessionID)) return;
    this.sent = undefined;
    this.inbox.expect(id);
    if (sent.child && sessionID !== this.id) {
      const { command } = splitCommand(sent.request.text);
      const [prompt, call] = subtaskMessages(sent.child, item.payload.text, command);
      this.notePrompt(prompt.info.id, sent.request);
      for (const message of [prompt, call]) this.noteTranslated(message);
    } else this.notePrompt(id, sent.request);
    this.activity.set(SENDING, false);
  }

  private noteCutShort(sessionId: string, error: Failure | undefined): void {
    // That reply's own ending says what happened.
    if (error && error.type !== 'output-limit') this.fail(new ProviderFault(describeError(errorOf(error))));
    this.inbox.giveUp(sessionId);
    this.activity.set(sessionId, false);
  }

  private noteStored(message: StoredMessage | undefined, sessionId: string): void {
    const shared = message && translated(message, sessionId, true);
    if (shared) this.noteTranslated(shared);
  }

  private noteTranslated({ info, parts }: Translated): void {
    const { id: messageID, sessionID } = info;
    if (!info.time.completed) this.log.setInfo(info);
    for (const [id, part] of parts) {
      if (part.type === 'tool') {
        this.outputs.noteResult(part.state.output ?? '', part.state.metadata);
        this.background.noteCall(`${messageID} ${id}`, part);
      }
      this.notePart({ sessionID, messageID, id }, part);
    }
    this.noteMessage(info);
  }
}
