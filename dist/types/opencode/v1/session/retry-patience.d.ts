export interface Retry {
    attempt: number;
    message: string;
    /** When OpenCode will try next. */
    next: number;
}
/** OpenCode retries a failing provider without end. This says when to stop waiting. One for a whole run. */
export declare class RetryPatience {
    /** Someone has waited in vain, and no model has answered since. */
    private providerDown;
    answered(): void;
    /** `since` is the time of the first failure in a row. */
    isExhausted({ attempt, next }: Retry, since: number, now?: number): boolean;
}
