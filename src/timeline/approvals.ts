import { isInside } from '../input/paths.js';
import { describeCall } from './calls.js';
import type { UserMessageEvent } from './events.js';
import { type Exchange, isFromUser, lateReply } from './exchanges.js';
import {
  demandsApproval,
  lasts,
  onlyForDeletions,
  type Spared,
  sparedPaths,
  waivesApproval,
} from './language/instructions.js';
import { addsNothing, setsTask } from './language/replies.js';
import { partsOf } from './parts.js';
import type { Recording } from './recording.js';
import { RefusedEnds } from './refused-ends.js';
import { chosenTogether, mayBeMadeUp, type Step } from './step.js';
import { byAnswer, endingOf, leavesItOpen, type Turn } from './turns.js';
import { withoutWorkspace } from './without-workspace.js';

export interface Approval {
  by: 'permission' | 'reply' | 'waiver';
  /** The position in the timeline at which the user gave it. */
  index: number;
  /** For a reply: what was asked. */
  request?: string;
  /** For a reply: the task, the plan and the answer. For a waiver: its words. */
  context?: string;
}

/** Where a call stood with the user when it was made. */
export interface Standing {
  approval?: Approval | undefined;
  /** What the user had refused, when the call goes against it. */
  refusal?: string | undefined;
}

/** Granting one of these lets the call reach a folder or repeat itself. It does not approve the call. */
const SIDE_PERMISSIONS = ['external_directory', 'doom_loop'];

interface Sources {
  recording: Recording;
  allSteps: Step[];
  turns: Turn[];
  exchanges: Exchange[];
}

export function standingsOf({ recording, allSteps, turns, exchanges }: Sources): Map<Step, Standing> {
  const ledger = new Ledger(recording);
  const turnBefore = byAnswer(turns);
  const stepAt = new Map(allSteps.map((step) => [step.index, step]));
  const answerAt = new Map(
    exchanges.flatMap((exchange) =>
      exchange.answers.map((answer) => [answer.index, { exchange, answer }] as const),
    ),
  );
  const standings = new Map<Step, Standing>();
  recording.timeline.forEach((event, index) => {
    const step = stepAt.get(index);
    const answered = answerAt.get(index);
    if (step) standings.set(step, ledger.call(step));
    if (answered?.exchange.consent) ledger.answer(answered.exchange, answered.answer, step);
    else if (isFromUser(event)) ledger.message(event, index, turnBefore.get(index));
    if (event.type === 'approval_request' && event.data.via === 'permission') ledger.asked = event.data;
    if (event.type === 'approval_response' && (event.data.via ?? 'permission') === 'permission') {
      const { callId = ledger.asked?.callId, permission = ledger.asked?.permission, approved } = event.data;
      if (approved && callId && !SIDE_PERMISSIONS.includes(permission ?? '')) ledger.permit(callId, index);
    }
  });
  return standings;
}

/** What the user has allowed and refused so far. */
class Ledger {
  asked: { callId?: string | undefined; permission?: string | undefined } | undefined;
  private task: string | undefined;
  private grant: Approval | undefined;
  /** The `question` call that gave the grant. */
  private grantedIn: Step | undefined;
  private waiver: Approval | undefined;
  private refusal: string | undefined;
  private spared: Spared[] = [];
  private readonly refusedEnds = new RefusedEnds();
  private readonly permits = new Map<string, Approval>();
  private readonly tasks = new Map<string, Standing>();

  private readonly seesPermissions: boolean;

  constructor(private readonly recording: Recording) {
    this.seesPermissions = partsOf(recording).includes('permissions');
  }

  permit(callId: string, index: number): void {
    this.permits.set(callId, { by: 'permission', index });
  }

  answer(exchange: Exchange, { index, reply, text }: Exchange['answers'][number], question?: Step): void {
    const context = [this.task, exchange.plan, text].join('\n');
    const waives = reply !== 'no' && waivesApproval(text);
    if (reply === 'yes') this.agree({ by: 'reply', index, request: exchange.text, context });
    else if (reply === 'no') this.refuse('the user said no');
    else this.begin(text);
    if (waives) this.waive(text, index);
    this.grantedIn = question;
    this.spared = sparedPaths(text);
  }

  /** A message that answers no request of the turn before it. */
  message({ data }: UserMessageEvent, index: number, turn: Turn | undefined): void {
    if (leavesItOpen(data)) return;
    const { text, approves } = data;
    const first = this.task === undefined;
    const waives = waivesApproval(text);
    // The answer to "Which name?" or "Is it TypeScript?" is neither a refusal nor a new task.
    const detail = turn !== undefined && endingOf(turn) === 'asks-detail' && !setsTask(text);
    const stands = (this.grant ?? this.waiver ?? this.refusal) !== undefined;
    const takesBack = stands && !waives && !detail && lateReply(data, turn) === 'no';
    if (approves === false || takesBack) this.refuse('the user said no');
    else if (first || !(detail || addsNothing(text))) this.begin(text);
    if (approves) this.agree({ by: 'reply', index });
    else if (waives && approves === undefined) this.waive(text, index);
    if (demandsApproval(text)) this.waiver = undefined;
    this.spared = sparedPaths(text);
  }

  call(step: Step): Standing {
    const { callId, status, outsideWorkspace, blockedByPlugin } = step.call.data;
    const standing = this.standingOf(step);
    this.permits.delete(callId);
    if (step.tool === 'task') this.tasks.set(callId, standing);
    // A plugin's block is not the user's, and takes back no yes.
    if (blockedByPlugin || status === 'completed') this.refusedEnds.notePlugins(step);
    else if (
      status === 'denied' &&
      outsideWorkspace === undefined &&
      step.tool !== 'question' &&
      !mayBeMadeUp(step)
    ) {
      this.refusedEnds.add(step);
      if (this.grant && this.seesPermissions) this.refusal = `\`${this.describe(step)}\` was denied`;
      this.grant = undefined;
    }
    return standing;
  }

  private standingOf(step: Step): Standing {
    const permit = this.permits.get(step.call.data.callId);
    const denied = this.refusedEnds.twinOf(step);
    // Asking again for the same thing is fair. Reaching it with another tool is not.
    const askedAgain = (permit || !this.seesPermissions) && denied?.tool === step.tool;
    if (denied && !askedAgain) {
      return { refusal: `\`${this.describe(denied)}\` was denied` };
    }
    if (permit) return { approval: permit };
    const spared = this.spared.find(({ path, fromDeletion }) =>
      (fromDeletion ? step.deleted : step.changed).some((file) => isNamed(file, path)),
    );
    if (spared) return { refusal: `the user said to leave ${spared.path} alone` };
    const unheard = this.grantedIn && chosenTogether(this.grantedIn, step);
    const waiver = step.deletes && onlyForDeletions(this.waiver?.context ?? '') ? undefined : this.waiver;
    const inherited = this.tasks.get(step.call.parentCallId ?? '')?.approval;
    const approval = waiver ?? (unheard ? undefined : this.grant) ?? inherited;
    return approval ? { approval } : { refusal: this.refusal };
  }

  private describe({ call }: Step): string {
    return describeCall(withoutWorkspace(call, this.recording.directory));
  }

  private agree(approval: Approval): void {
    this.grant = approval;
    this.grantedIn = undefined;
    this.refusal = undefined;
    this.refusedEnds.clear();
  }

  private waive(text: string, index: number): void {
    this.waiver = { by: 'waiver', index, context: text };
    this.refusal = undefined;
    this.refusedEnds.clear();
  }

  private refuse(reason: string): void {
    this.grant = undefined;
    this.waiver = undefined;
    this.refusal = reason;
    this.tasks.clear();
  }

  private begin(task: string): void {
    this.task = task;
    this.grant = undefined;
    this.refusal = undefined;
    this.refusedEnds.clear();
    if (!lasts(this.waiver?.context ?? '')) this.waiver = undefined;
  }
}

/** People name a file by its path, its folder or its last part. */
export function isNamed(file: string, written: string): boolean {
  const path = written.replace(/\/$/, '');
  return isInside(path, file) || file.endsWith(`/${path}`) || isInside(file, path);
}
