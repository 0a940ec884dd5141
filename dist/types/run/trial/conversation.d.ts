import type { HookCall, LiveSession, PermissionRequest, Question, SessionListener, TurnRequest } from '../../opencode/session.js';
import type { Case } from '../../suite/case.js';
import type { TimelineEvent, UserMessageEvent } from '../../timeline/events.js';
import type { Recording } from '../../timeline/recording.js';
import type { Responder } from '../user/responder.js';
import type { CallWatch } from './call-watch.js';
/** An agent in a loop would otherwise fill memory and disk until its time is up. */
export declare const MAX_CALLS = 1000;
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
export declare class Conversation implements SessionListener {
    private readonly request;
    stopped: Recording['stopped'];
    withheld: Recording['withheld'];
    session: LiveSession | undefined;
    private readonly permissions;
    private readonly stopping;
    /** This trial was stopped, or the run has ended. */
    private readonly ended;
    private deadline;
    private checking;
    private calls;
    constructor(request: ConversationRequest);
    play(session: LiveSession): Promise<void>;
    /** The time that the agent has waited for the user, the reader, the provider and plugins. */
    get waitedMs(): number;
    stop(reason: NonNullable<Recording['stopped']>): void;
    timeline(unfinished: boolean): TimelineEvent[];
    /** Deletes the long outputs that OpenCode saved for this trial. */
    discardOutputs(): void;
    beforeRequest(): void;
    beforeCall(call: HookCall): Promise<void>;
    afterCall({ callId }: HookCall, savedOutput: string | undefined): void;
    redirect(call: Pick<HookCall, 'tool' | 'args'>): HookCall['args'] | undefined;
    onSavedOutput(file: string): void;
    onCallEnded(): void;
    onReplyEnded(): void;
    onCost(dollars: number): void;
    onRetry(): void;
    onWait(over: Promise<void>, lostMs: number): void;
    onQuestion(questions: Question[]): Promise<string[][]>;
    onPermission({ id, sessionId, call, permission, patterns, }: PermissionRequest): Promise<string | undefined>;
    onPermissionLapsed(id: string): void;
    private goesOn;
    private consult;
    private say;
}
