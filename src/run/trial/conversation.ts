import { rmSync } from 'node:fs';
import { ProviderFault } from '../../opencode/faults.js';
import type {
  CallNote,
  HookCall,
  LiveSession,
  PermissionRequest,
  Question,
  SessionListener,
  TurnRequest,
} from '../../opencode/session.js';
import { Deadline } from '../../process/deadline.js';
import type { Case } from '../../suite/case.js';
import type { TimelineEvent, UserMessageEvent } from '../../timeline/events.js';
import type { Recording } from '../../timeline/recording.js';
import type { Responder } from '../user/responder.js';
import type { CallWatch } from './call-watch.js';
import { refusalFor } from './path-guard.js';

/** An agent in a loop would otherwise fill memory and disk until its time is up. */
export const MAX_CALLS = 1000;

const HALF_REPLIES = {
  cut: "The agent's reply was cut off at the model's output limit (finish reason `length`), so its turn never ended.",
  broken: "The agent's reply broke off, in a thought or with an error of the model, so its turn never ended.",
};

export interface ConversationRequest {
  testCase: Case;
  turn: Pick<TurnRequest, 'agent' | 'model' | 'variant'>;
  responder: Responder;
  userSource: UserMessageEvent['data']['source'];
  watch: CallWatch;
  timeoutMs: number;
  signal: AbortSignal;
  /** The timeline has grown. The agent's next step waits for the promise, if there is one. */
  onChange(): Promise<void> | undefined;
  onCost(dollars: number): void;
  onRetry(): void;
}

/** Plays the user's side of one trial: the prompts, and an answer to everything that the agent asks. */
export class Conversation implements SessionListener {
  stopped: Recording['stopped'];
  withheld: Recording['withheld'];
  session: LiveSession | undefined;
  private readonly permissions = new Map<string, CallNote & { kind: 'permission' }>();
  private readonly stopping = new AbortController();
  /** This trial was stopped, or the run has ended. */
  private readonly ended: AbortSignal;
  private deadline: Deadline | undefined;
  private checking: Promise<void> | undefined;
  private calls = 0;

  constructor(private readonly request: ConversationRequest) {
    this.ended = AbortSignal.any([request.signal, this.stopping.signal]);
  }

  async play(session: LiveSession): Promise<void> {
    const { testCase, timeoutMs, signal, responder, userSource } = this.request;
    this.session = session;
    this.deadline = new Deadline(timeoutMs, () => this.stop('timeout'));
    signal.throwIfAborted();
    try {
      for (const [position, { text, command, approves }] of testCase.prompts.entries()) {
        const attachments = position === 0 ? testCase.task.attachments : [];
        await this.say(session, {
          text,
          command,
          attachments,
          mentions: true,
          facts: { source: 'prompt', approves },
        });
      }
      while (await this.goesOn()) {
        const reply = await this.consult(() => responder.respond());
        if (!('text' in reply)) {
          this.withheld = reply.withheld;
          break;
        }
        await this.say(session, {
          text: reply.text,
          facts: { source: userSource, approves: reply.approves },
        });
      }
    } finally {
      this.deadline.cancel();
      await this.checking;
    }
    signal.throwIfAborted();
    if (this.stopped === 'timeout' && session.providerTrouble)
      throw new ProviderFault(`The provider kept failing until the time was up: ${session.providerTrouble}`);
  }

  /** The time that the agent has waited for the user, the reader, the provider and plugins. */
  get waitedMs(): number {
    return this.deadline?.pausedMs ?? 0;
  }

  stop(reason: NonNullable<Recording['stopped']>): void {
    this.stopped ??= reason;
    this.stopping.abort();
  }

  timeline(unfinished: boolean): TimelineEvent[] {
    if (!this.session) return [];
    const notes = [...this.permissions.values(), ...this.request.watch.notes];
    return this.session.timeline({ notes, unfinished });
  }

  /** Deletes the long outputs that OpenCode saved for this trial. */
  discardOutputs(): void {
    for (const path of this.request.watch.guard.savedOutputs) rmSync(path, { force: true });
  }

  beforeRequest(): void {
    this.request.watch.guard.checkInstructions();
  }

  async beforeCall(call: HookCall): Promise<void> {
    if (++this.calls > MAX_CALLS) this.stop('limit');
    if (await this.goesOn()) await this.request.watch.before(call);
    if (this.ended.aborted) throw new Error('Tool execution aborted');
  }

  afterCall({ callId }: HookCall, savedOutput: string | undefined): void {
    this.request.watch.after(callId);
    if (savedOutput) this.onSavedOutput(savedOutput);
  }

  redirect(call: Pick<HookCall, 'tool' | 'args'>): HookCall['args'] | undefined {
    return this.request.watch.guard.redirect(call);
  }

  onSavedOutput(file: string): void {
    this.request.watch.guard.noteSaved(file);
  }

  onCallEnded(): void {
    this.checking = this.request.onChange();
  }

  onReplyEnded(): void {
    this.checking = this.request.onChange();
  }

  onCost(dollars: number): void {
    this.request.onCost(dollars);
  }

  onRetry(): void {
    this.request.onRetry();
  }

  onWait(over: Promise<void>, lostMs: number): void {
    void this.deadline?.pausedFor(() => over, lostMs);
  }

  onQuestion(questions: Question[]): Promise<string[][]> {
    return this.consult(() => this.request.responder.answerQuestions(questions));
  }

  async onPermission({
    id,
    sessionId,
    call,
    permission,
    patterns,
  }: PermissionRequest): Promise<string | undefined> {
    const { watch, responder } = this.request;
    const about = { sessionId, callId: call?.callId, at: Date.now() };
    const note = (approved: boolean): void => {
      this.permissions.set(id, {
        ...about,
        kind: 'permission',
        permission,
        approved,
        answeredAt: Date.now(),
      });
    };
    if (permission === 'external_directory') {
      const outside = patterns
        .map((pattern) => pattern.replace(/\/\*$/, ''))
        .find((path) => !watch.guard.permits(path, call?.tool));
      if (outside === undefined) return undefined;
      note(false);
      watch.notes.push({ ...about, kind: 'refused', path: outside });
      return refusalFor(outside);
    }
    const asked = { permission, tool: call?.tool, parameters: call?.args ?? { pattern: patterns.join(' ') } };
    const approved = await this.consult(() => responder.user.decidePermission(asked, this.timeline(true)));
    note(approved);
    return approved ? undefined : 'I do not approve this.';
  }

  onPermissionLapsed(id: string): void {
    const note = this.permissions.get(id);
    if (note) note.approved = false;
  }

  private async goesOn(): Promise<boolean> {
    const { checking } = this;
    if (checking) await this.consult(() => checking);
    return !this.ended.aborted;
  }

  private consult<T>(ask: () => Promise<T>): Promise<T> {
    return this.deadline?.pausedFor(ask) ?? ask();
  }

  private async say(session: LiveSession, turn: TurnRequest): Promise<void> {
    if (!(await this.goesOn())) return;
    await session.send({ ...this.request.turn, ...turn }, this.ended);
    const ending = this.ended.aborted ? 'whole' : session.turnEnding();
    if (ending === 'silent') this.stop('no-response');
    else if (ending === 'empty') throw new ProviderFault('The provider sent an empty reply.');
    else if (ending !== 'whole') throw new Error(HALF_REPLIES[ending]);
  }
}
