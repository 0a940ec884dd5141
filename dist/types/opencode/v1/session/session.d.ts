import type { TimelineEvent } from '../../../timeline/events.js';
import type { LiveSession, SessionListener, SessionOptions, TurnEnding, TurnRequest, Witnessed } from '../../session.js';
import type { Hook } from '../bridge.js';
import { type Client } from '../server/client.js';
import type { ServerEvent } from '../server/events.js';
import { MessageLog } from './message-log.js';
import type { RetryPatience } from './retry-patience.js';
/** One conversation with its subagents, followed through the server's events and our plugin's hooks. */
export declare class FollowedSession implements LiveSession {
    readonly id: string;
    readonly directory: string;
    private readonly client;
    /** `model` plays every turn, whatever model a turn names. */
    private readonly options;
    readonly log: MessageLog;
    readonly ids: Set<string>;
    readonly listener: SessionListener;
    private readonly ledger;
    private readonly provider;
    private readonly activity;
    private readonly prompts;
    private readonly answered;
    private readonly charged;
    private readonly fault;
    private answering;
    private turn;
    constructor(id: string, directory: string, client: Client, patience: RetryPatience, 
    /** `model` plays every turn, whatever model a turn names. */
    options: SessionOptions & {
        model: string | undefined;
    });
    get providerTrouble(): string | undefined;
    send(request: TurnRequest, signal: AbortSignal): Promise<void>;
    turnEnding(): TurnEnding;
    timeline(witnessed: Witnessed): TimelineEvent[];
    tally(): ReturnType<LiveSession['tally']>;
    fail(fault: Error): void;
    /** Stops whatever still runs. False when OpenCode does not confirm it. */
    halt(): Promise<boolean>;
    catchUp(): Promise<void>;
    onHook(hook: Hook<'prompt' | 'request' | 'before' | 'passed' | 'after' | 'saved'>): Promise<unknown>;
    /** What it throws is the session's fault. */
    handle(event: ServerEvent): void;
    private noteMessage;
    private noteError;
    private noteRequest;
}
