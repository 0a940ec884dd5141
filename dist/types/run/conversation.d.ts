import type { HookCall } from '../opencode/bridge.js';
import type { PermissionRequest, QuestionRequest } from '../opencode/events.js';
import type { MessageInfo, ToolPart } from '../opencode/messages.js';
import type { Session, SessionListener } from '../opencode/session.js';
import type { TurnRequest } from '../opencode/turn-request.js';
import type { Case } from '../suite/case.js';
import type { TimelineEvent, UserMessageEvent } from '../timeline/events.js';
import type { Recording } from '../timeline/recording.js';
import { type CallWatch } from './call-watch.js';
import type { User } from './strategy.js';
/** An agent in a loop would otherwise fill memory and disk until its time is up. */
export declare const MAX_CALLS = 1000;
export interface ConversationRequest {
    testCase: Case;
    turn: Pick<TurnRequest, 'agent' | 'model'>;
    user: User;
    userSource: UserMessageEvent['data']['source'];
    watch: CallWatch;
    timeoutMs: number;
    signal: AbortSignal;
    /** The timeline has grown. */
    onChange(): void;
    onMessage(info: MessageInfo): void;
    onRetry(): void;
}
/** Plays the user's side of one trial: the prompts, and an answer to everything that the agent asks. */
export declare class Conversation implements SessionListener {
    private readonly request;
    stopped: Recording['stopped'];
    session: Session | undefined;
    private readonly turns;
    private readonly permissions;
    private readonly ending;
    private deadline;
    private calls;
    constructor(request: ConversationRequest);
    play(session: Session): Promise<void>;
    stop(reason: NonNullable<Recording['stopped']>): void;
    timeline(unfinished: boolean): TimelineEvent[];
    /** Deletes the long outputs that OpenCode saved for this trial. */
    discardOutputs(): void;
    beforeCall(call: HookCall): Promise<void>;
    afterCall({ sessionId, callId }: HookCall, savedOutput: string | undefined): void;
    onCallEnded(sessionId: string, { callID, state }: ToolPart): void;
    onMessage(info: MessageInfo): void;
    onRetry(): void;
    onQuestion({ questions }: QuestionRequest): Promise<string[][]>;
    onPermission({ id, sessionID, permission, patterns, tool, }: PermissionRequest): Promise<string | undefined>;
    onPermissionLapsed({ id }: PermissionRequest): void;
    private consult;
    private say;
}
