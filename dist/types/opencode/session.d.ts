import type { PatchEvent, TimelineEvent, UserMessageEvent } from '../timeline/events.js';
import type { Recording } from '../timeline/recording.js';
import type { ScriptStep } from './script.js';
/** One conversation with its subagents, as a driver plays it. */
export interface LiveSession {
    readonly id: string;
    /** What the provider last said, while OpenCode waits to try it again. */
    readonly providerTrouble: string | undefined;
    /** Plays one turn, and those that a plugin adds. Resolves at their end or on `signal`, and rejects on a fault. */
    send(request: TurnRequest, signal: AbortSignal): Promise<void>;
    /** How the last turn that was sent has ended. */
    turnEnding(): TurnEnding;
    timeline(witnessed: Witnessed): TimelineEvent[];
    /** What it has cost so far, and who gave the last reply. */
    tally(): Tally & Pick<Recording, 'agent' | 'model'>;
}
/** Where a provider left replies uncounted, `tokens` and `leastCost` are only those of the others. */
export type Tally = Pick<Recording, 'cost' | 'tokens' | 'leastCost'> & {
    isMetered: boolean;
};
/**
 * `cut`: at the model's output limit. `broken`: it stopped in a thought or an error. `empty`: the provider sent
 * nothing. `silent`: the model answered, with no word and no call.
 */
export type TurnEnding = 'whole' | 'cut' | 'broken' | 'empty' | 'silent';
export interface SessionOptions {
    listener: SessionListener;
    /** What the model `scripted` replies. */
    script?: ScriptStep[] | undefined;
    /** A plugin of the project may prompt the agent when it has ended its turn. */
    awaitsPlugins?: boolean | undefined;
    /** OpenCode did not confirm the stop, so something may still work in the directory. */
    onStuck?(): void;
}
export interface TurnRequest {
    text: string;
    /** The text is a slash command with its arguments. */
    command?: boolean | undefined;
    /** `@path` and `@agent` in the text are resolved. */
    mentions?: boolean | undefined;
    /** Absolute paths. */
    attachments?: readonly string[] | undefined;
    agent?: string | undefined;
    /** `provider/model` */
    model?: string | undefined;
    variant?: string | undefined;
    system?: string | undefined;
    /** What the timeline says of the turn apart from its text. */
    facts?: Pick<UserMessageEvent['data'], 'source' | 'approves'> | undefined;
}
export declare function splitCommand(text: string): {
    command: string;
    arguments: string;
};
/** Whoever plays the user, and watches. Subagents' requests come here too. */
export interface SessionListener {
    /** Resolves with the refusal that the agent reads, or with nothing to allow the call once. */
    onPermission?(request: PermissionRequest): Promise<string | undefined>;
    /** An allowance came too late: one refusal rejects all requests that are open. */
    onPermissionLapsed?(requestId: string): void;
    onQuestion?(questions: Question[]): Promise<string[][]>;
    /** What it throws keeps a request from the model, and is the session's fault. */
    beforeRequest?(): void;
    /** What it throws stops the call, and is the error that the agent reads. */
    beforeCall?(call: HookCall): Promise<void>;
    /** For a call that was let through, the arguments that are to take the place of its own. */
    redirect?(call: Pick<HookCall, 'tool' | 'args'>): HookCall['args'] | undefined;
    /** OpenCode has put a long output in this file, and tells the model so. */
    onSavedOutput?(file: string): void;
    /** Comes once for a call that was let through, before the model sees its result. */
    afterCall?(call: HookCall, savedOutput: string | undefined): void;
    /** The timeline has another call. */
    onCallEnded?(): void;
    onReplyEnded?(): void;
    /** Dollars that were just spent. */
    onCost?(dollars: number): void;
    onRetry?(): void;
    /** The model waits until `over`, and has for `lostMs`, through no doing of its own: for the provider or a plugin. */
    onWait?(over: Promise<void>, lostMs: number): void;
}
/** A call as it is about to run. */
export interface HookCall {
    tool: string;
    sessionId: string;
    /** No other call of the trial has it, whatever ids the provider gave. */
    callId: string;
    args: Record<string, unknown>;
}
export interface PermissionRequest {
    id: string;
    sessionId: string;
    call: HookCall | undefined;
    permission: string;
    patterns: string[];
}
/** One question of a `question` call. */
export interface Question {
    question: string;
    header?: string | undefined;
    options?: readonly {
        label: string;
        description?: string | undefined;
    }[] | undefined;
    multiple?: boolean | undefined;
    /** False when only the offered options count. */
    custom?: boolean | undefined;
}
/** What the harness saw of a call that the messages do not hold. */
export type CallNote = {
    sessionId: string;
    callId: string | undefined;
    at: number;
} & ({
    kind: 'permission';
    permission: string;
    approved: boolean;
    answeredAt: number;
} | {
    kind: 'patch';
    changes: Omit<PatchEvent['data'], 'callId'>;
} | {
    kind: 'refused';
    path: string;
});
/** What the harness adds to OpenCode's own messages. */
export interface Witnessed {
    notes?: readonly CallNote[];
    /** The session goes on, so calls that have not ended are left out rather than called aborted. */
    unfinished?: boolean;
}
