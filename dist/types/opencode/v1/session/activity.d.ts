import type { SessionListener } from '../../session.js';
/** Which sessions of a conversation are at work. */
export declare class Activity {
    readonly working: Set<string>;
    private readonly changes;
    set(sessionId: string, isWorking: boolean): void;
    /** Resolves when that session is idle, or all are, or on `signal`. */
    idle(signal: AbortSignal, sessionId?: string): Promise<void>;
    /** Resolves when all have been idle for as long as a plugin may take to prompt again, or on `signal`. */
    quiet(listener: SessionListener, signal: AbortSignal): Promise<void>;
    private until;
}
