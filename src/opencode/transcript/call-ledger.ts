import { messageOf } from '../../input/problem.js';
import { WRITE_TOOLS } from '../../timeline/tools.js';
import type { Hook } from '../server/bridge.js';
import type { HookCall, SessionListener } from '../session.js';
import type { ToolPart } from './messages.js';

/** A call as our plugin saw it. */
export interface SeenCall extends HookCall {
  /** The provider's id for it. */
  givenId: string;
  serial?: string | undefined;
  /** The `givenId` of the call whose code made it. */
  within?: string | undefined;
  at: number;
  /** When its session next asked the model. */
  nextRequestAt?: number;
  /** The harness has not let it through. */
  isHeld: boolean;
  /** The project's plugins have let it through too. */
  hasPassed?: boolean;
  /** Its arguments before the harness changed them. */
  written?: HookCall['args'] | undefined;
  /** It waits for a permission. */
  isAsking?: boolean;
  isOver: boolean;
  result?: Pick<Hook<'after'>, 'output' | 'metadata'> & { at: number };
  /** What the harness refused it with, or the error, where OpenCode tells a plugin of that. */
  failure?: { error: string; status: NonNullable<Hook<'after'>['failure']> };
  /** Only its tool is known. */
  lacksArguments?: boolean;
}

/** Every call that OpenCode began to run in a session and its subagents. The messages can lose some. */
export class CallLedger {
  readonly calls: SeenCall[] = [];
  private readonly ids = new Set<string>();
  private readonly bySerial = new Map<string | undefined, SeenCall>();
  /** By session, the calls since it last asked the model. */
  private readonly latest = new Map<string, SeenCall[]>();
  /** For each call, the permissions that it has asked for. */
  private readonly asked = new Map<SeenCall, string[]>();

  constructor(private readonly listener: SessionListener) {}

  async begin({
    sessionId,
    callId: givenId,
    serial,
    tool,
    args,
    written,
    within,
  }: Hook<'before'>): Promise<void> {
    const callId = givenId && !this.ids.has(givenId) ? givenId : `${givenId || 'call'}-${this.calls.length}`;
    const call: SeenCall = {
      tool,
      sessionId,
      callId,
      givenId,
      serial,
      args,
      written,
      within,
      at: Date.now(),
      isHeld: true,
      isOver: false,
    };
    this.ids.add(callId);
    const isLater = (other: SeenCall): boolean =>
      other.sessionId === sessionId &&
      other.nextRequestAt === undefined &&
      (other.serial ?? '') > (serial ?? '');
    const overtaker = this.calls.findIndex(isLater);
    this.calls.splice(overtaker < 0 ? this.calls.length : overtaker, 0, call);
    this.bySerial.set(serial, call);
    this.latest.set(sessionId, [...(this.latest.get(sessionId) ?? []), call]);
    try {
      await this.listener.beforeCall?.(call);
      call.isHeld = false;
      // Its reply broke off while it waited.
      if (call.isOver) this.listener.afterCall?.(call, undefined);
    } catch (error) {
      Object.assign(call, { isOver: true, failure: { error: messageOf(error), status: 'failed' } });
      throw error;
    }
  }

  /** Returns the arguments that are to take the place of the call's own. */
  pass({ sessionId, callId, serial, tool, args }: Hook<'passed'>): HookCall['args'] | undefined {
    const call =
      this.bySerial.get(serial) ?? this.open(sessionId, callId).find(({ hasPassed }) => !hasPassed);
    const changed = this.listener.redirect?.({ tool, args });
    if (call) Object.assign(call, { hasPassed: true }, changed && { written: call.written ?? args });
    return changed;
  }

  end({ sessionId, callId, serial, output, metadata, failure }: Hook<'after'>): void {
    const call = this.bySerial.get(serial) ?? this.open(sessionId, callId)[0];
    if (!call) return;
    if (failure) call.failure = { error: output, status: failure };
    else call.result = { output, metadata, at: Date.now() };
    this.close(call);
  }

  /** Code tried a tool that is denied outright, so no call began. */
  noteDenied({ sessionId, tool, within }: Hook<'tried'>): void {
    const callId = `${within}/${tool}-${this.calls.length}`;
    const failure = { error: `The rules deny ${tool}.`, status: 'denied' as const };
    const call = { tool, sessionId, callId, givenId: callId, within, args: {}, at: Date.now() };
    this.calls.push({ ...call, failure, lacksArguments: true, isHeld: false, isOver: true });
  }

  named(serial: string | undefined): SeenCall | undefined {
    return this.bySerial.get(serial);
  }

  refuse(call: SeenCall, error: string): void {
    call.failure = { error, status: 'denied' };
    this.close(call);
  }

  /** Where several calls with the part's id still run, it does not tell which has failed. */
  noteError(sessionId: string, { callID, state }: ToolPart): void {
    const [only, another] = this.open(sessionId, callID).filter(({ at }) => at <= (state.time?.end ?? at));
    if (only && !another) this.close(only);
  }

  /** The model is asked again only when the calls before are over. */
  noteRequest(sessionId: string): void {
    for (const call of this.latest.get(sessionId) ?? []) {
      call.nextRequestAt = Date.now();
      this.close(call);
    }
    this.latest.delete(sessionId);
  }

  /** The call that asks for this permission. */
  asking(sessionId: string, givenId: string, permission: string, patterns: string[]): SeenCall | undefined {
    const own = this.calls.filter(
      (call) => call.sessionId === sessionId && [call.givenId, call.within].includes(givenId),
    );
    const signs = (call: SeenCall): boolean[] => [
      !call.result && !call.isHeld,
      (WRITE_TOOLS.includes(call.tool) ? 'edit' : call.tool) === permission,
      !call.isOver,
      !this.asked.get(call)?.includes(permission),
      patterns.some((pattern) => JSON.stringify(call.args).includes(inJson(pattern.replace(/\/\*$/, '')))),
    ];
    const rank = (call: SeenCall): number => signs(call).reduce((sum, sign) => sum * 2 + Number(sign), 0);
    const [call] = own.length > 1 ? own.toSorted((a, b) => rank(b) - rank(a)) : own;
    if (call) this.asked.set(call, [...(this.asked.get(call) ?? []), permission]);
    return call;
  }

  private open(sessionId: string, givenId: string): SeenCall[] {
    return (this.latest.get(sessionId) ?? []).filter((call) => call.givenId === givenId && !call.isOver);
  }

  close(call: SeenCall): void {
    const saved = call.result?.metadata.outputPath;
    if (!call.isOver && !call.isHeld) this.listener.afterCall?.(call, saved ? `${saved}` : undefined);
    call.isOver = true;
  }
}

function inJson(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}
