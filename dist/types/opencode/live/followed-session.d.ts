import type { TimelineEvent } from '../../timeline/events.js';
import type { Hook, HookRequest } from '../server/bridge.js';
import type { LiveSession, SessionListener, SessionOptions, TurnEnding, TurnRequest, Witnessed } from '../session.js';
import { CallLedger } from '../transcript/call-ledger.js';
import { type MessageInfo, type MessagePart } from '../transcript/messages.js';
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
export declare const ABORT_WAIT_MS = 2500;
/** One conversation with its subagents, followed through the server's events and our plugin's hooks. */
export declare abstract class FollowedSession<Event = never> implements LiveSession {
    readonly id: string;
    protected readonly makings: SessionMakings;
    readonly log: MessageLog;
    readonly ids: Set<string>;
    readonly directory: string;
    readonly listener: SessionListener;
    protected readonly ledger: CallLedger;
    protected readonly provider: ProviderWatch;
    protected readonly activity: Activity;
    protected readonly prompts: Map<string, Partial<{
        text: string;
        approves?: boolean | undefined;
        source?: "prompt" | "strategy" | "simulated-user" | "plugin" | undefined;
        files?: string[] | undefined;
        skills?: string[] | undefined;
    }>>;
    protected readonly fault: AbortController;
    /** The id of the last prompt that we sent. */
    protected promptId: string | undefined;
    private readonly answered;
    private readonly charged;
    private answering;
    constructor(id: string, makings: SessionMakings);
    /** What it throws is the session's fault. */
    abstract handle(event: Event): void;
    /** Learns what happened while the stream of events was down. */
    abstract catchUp(): Promise<void>;
    /** Resolves at the turn's end, or on `ended`. */
    protected abstract play(request: TurnRequest, ended: AbortSignal): Promise<void>;
    /** False when OpenCode does not confirm it. */
    protected abstract interrupt(sessionId: string, signal: AbortSignal): Promise<boolean>;
    get providerTrouble(): string | undefined;
    /** Something of it still runs, and may wake it after its end. */
    get leavesWork(): boolean;
    send(request: TurnRequest, signal: AbortSignal): Promise<void>;
    turnEnding(): TurnEnding;
    timeline(witnessed: Witnessed): TimelineEvent[];
    tally(): ReturnType<LiveSession['tally']>;
    fail(fault: Error): void;
    /** Stops whatever still runs. False when OpenCode does not confirm it. */
    halt(): Promise<boolean>;
    onHook(hook: SessionHook): Promise<unknown>;
    /** A command's text is OpenCode's to write. */
    protected notePrompt(id: string, { facts, command, text }: TurnRequest): void;
    protected noteMessage(info: MessageInfo): void;
    protected notePart(place: {
        sessionID: string;
        messageID: string;
        id: string;
    }, part: MessagePart): void;
    /** Permissions and questions are answered once each, and one at a time. */
    protected answerInTurn(requestId: string, answer: () => Promise<void>): void;
}
