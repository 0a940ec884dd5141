export declare function isSecretName(name: string): boolean;
/** The environment without the GitHub token, under any name, and without the runner's own channels. */
export declare function withoutGitHubAccess(env: NodeJS.ProcessEnv, tokens: readonly string[]): Record<string, string>;
/** The secret values that the run knows of. */
export declare class Secrets {
    private readonly values;
    private pattern;
    add(...values: (string | undefined)[]): void;
    addEnvironment(env: NodeJS.ProcessEnv): void;
    addLogins(logins: Record<string, unknown>): void;
    redact(text: string): string;
    /** A copy of plain data with every text in it redacted and, with `clip`, cut to a size that can be kept. */
    clean<T>(value: T, clip?: boolean): T;
}
