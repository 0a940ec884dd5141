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
    result?: Pick<Hook<'after'>, 'output' | 'metadata'> & {
        at: number;
    };
    /** What the harness refused it with, or the error, where OpenCode tells a plugin of that. */
    failure?: {
        error: string;
        status: NonNullable<Hook<'after'>['failure']>;
    };
    /** Only its tool is known. */
    lacksArguments?: boolean;
}
/** Every call that OpenCode began to run in a session and its subagents. The messages can lose some. */
export declare class CallLedger {
    private readonly listener;
    readonly calls: SeenCall[];
    private readonly ids;
    private readonly bySerial;
    /** By session, the calls since it last asked the model. */
    private readonly latest;
    /** For each call, the permissions that it has asked for. */
    private readonly asked;
    constructor(listener: SessionListener);
    begin({ sessionId, callId: givenId, serial, tool, args, written, within, }: Hook<'before'>): Promise<void>;
    /** Returns the arguments that are to take the place of the call's own. */
    pass({ sessionId, callId, serial, tool, args }: Hook<'passed'>): HookCall['args'] | undefined;
    end({ sessionId, callId, serial, output, metadata, failure }: Hook<'after'>): void;
    /** Code tried a tool that is denied outright, so no call began. */
    noteDenied({ sessionId, tool, within }: Hook<'tried'>): void;
    named(serial: string | undefined): SeenCall | undefined;
    refuse(call: SeenCall, error: string): void;
    /** Where several calls with the part's id still run, it does not tell which has failed. */
    noteError(sessionId: string, { callID, state }: ToolPart): void;
    /** The model is asked again only when the calls before are over. */
    noteRequest(sessionId: string): void;
    /** The call that asks for this permission. */
    asking(sessionId: string, givenId: string, permission: string, patterns: string[]): SeenCall | undefined;
    private open;
    close(call: SeenCall): void;
}
