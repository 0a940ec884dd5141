import type { TimelineEvent } from '../../../timeline/events.js';
import type { LiveSession, SessionListener, TurnRequest, Witnessed } from '../../session.js';
import { type Client } from '../server/client.js';
import type { ServerEvent } from '../server/events.js';
import { MessageLog } from './message-log.js';
import type { RetryPatience } from './retry-patience.js';
/** One conversation with its subagents, followed through the server's events. */
export declare class FollowedSession implements LiveSession {
    readonly id: string;
    readonly directory: string;
    private readonly client;
    private readonly patience;
    readonly listener: SessionListener;
    /** Plays every turn, whatever model a turn names. */
    private readonly model?;
    readonly log: MessageLog;
    readonly ids: Set<string>;
    private readonly answered;
    private readonly failing;
    private readonly charged;
    private answering;
    private turn;
    private fault;
    private busy;
    private onIdle;
    constructor(id: string, directory: string, client: Client, patience: RetryPatience, listener: SessionListener, 
    /** Plays every turn, whatever model a turn names. */
    model?: string | undefined);
    get providerTrouble(): string | undefined;
    send(request: TurnRequest, signal: AbortSignal): Promise<void>;
    timeline(witnessed: Witnessed): TimelineEvent[];
    tally(): ReturnType<LiveSession['tally']>;
    fail(fault: Error): void;
    /** Stops whatever still runs. False when OpenCode does not confirm it. */
    halt(): Promise<boolean>;
    catchUp(): Promise<void>;
    handle(event: ServerEvent): void;
    private noteMessage;
    private noteError;
    /** The idle of the turn before can come a second time, so only one after a reply counts. */
    private noteIdle;
    private noteRetry;
    /** Never `always`: that would outlast the trial. */
    private answer;
}
