export interface Retry {
    attempt: number;
    message: string;
    /** When OpenCode will try next. */
    next: number;
    /** The provider has asked for the wait. Absent where OpenCode does not say. */
    isAsked?: boolean;
}
/** Says how long to wait for a provider that fails, and when to stop. One for a whole run. */
export declare class RetryPatience {
    /** Someone has waited in vain, and no model has answered since. */
    private providerDown;
    /** By model, the time before which its provider wants no request. */
    private readonly closedUntil;
    /** OpenCode 1's own wait doubles from 2 s, so any other is the provider's `retry-after`. */
    honour(model: string, { attempt, message, next, isAsked }: Retry, now?: number): void;
    waitFor(model: string): number;
    answered(): void;
    /** `since` is the time of the first failure in a row. */
    isExhausted({ attempt, next }: Retry, since: number, now?: number): boolean;
}
