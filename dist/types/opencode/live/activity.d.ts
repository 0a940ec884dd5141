import type { SessionListener } from '../session.js';
/** Which sessions of a conversation are at work, and what else will put one to work. */
export declare class Activity {
    readonly working: Set<string>;
    private readonly changes;
    set(sessionId: string, isWorking: boolean): void;
    lookAgain(): void;
    /** Resolves when that session is idle, or all are, or on `signal`. */
    idle(signal: AbortSignal, sessionId?: string): Promise<void>;
    /** Resolves when all have been idle for as long as a plugin may take to prompt again, or on `signal`. */
    quiet(listener: SessionListener, signal: AbortSignal): Promise<void>;
    /** Whether any goes to work within `ms`. The listener is told of the wait. */
    wakes(listener: SessionListener, ms: number, signal: AbortSignal): Promise<boolean>;
    /** `holds` is asked again after each `set` and `lookAgain`. */
    until(holds: () => boolean, signal: AbortSignal): Promise<void>;
}
