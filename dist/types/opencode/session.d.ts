import type { HookCall } from './bridge.js';
import { type Client } from './client.js';
import type { PermissionRequest, QuestionRequest, ServerEvent } from './events.js';
import { MessageLog } from './message-log.js';
import type { MessageInfo, ToolPart } from './messages.js';
import type { RetryPatience } from './retry-patience.js';
import { type TurnRequest } from './turn-request.js';
/** Whoever plays the user, and watches. Subagents' requests come here too. */
export interface SessionListener {
    /** Resolves with the refusal that the agent reads, or with nothing to allow the call once. */
    onPermission?(request: PermissionRequest): Promise<string | undefined>;
    /** An allowance came too late: one refusal rejects all requests that are open. */
    onPermissionLapsed?(request: PermissionRequest): void;
    onQuestion?(request: QuestionRequest): Promise<string[][]>;
    /** What it throws stops the call, and is the error that the agent reads. */
    beforeCall?(call: HookCall): Promise<void>;
    /** Comes before the model sees the result, but only for a call that succeeded. */
    afterCall?(call: HookCall, savedOutput: string | undefined): void;
    onCallEnded?(sessionId: string, call: ToolPart): void;
    onMessage?(info: MessageInfo): void;
    onRetry?(): void;
}
/** One conversation with its subagents, followed through the server's events. */
export declare class Session {
    readonly id: string;
    readonly directory: string;
    private readonly client;
    private readonly patience;
    readonly listener: SessionListener;
    readonly log: MessageLog;
    readonly ids: Set<string>;
    private readonly answered;
    private readonly failing;
    private answering;
    private turn;
    private fault;
    private busy;
    private onIdle;
    constructor(id: string, directory: string, client: Client, patience: RetryPatience, listener: SessionListener);
    /** What the provider last said, while OpenCode waits to try it again. */
    get providerTrouble(): string | undefined;
    /** Plays one turn. Resolves when the agent has ended it or on `signal`, and rejects on a fault. */
    send(request: TurnRequest, signal: AbortSignal): Promise<void>;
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
