/** The environment without the GitHub token, under any name, and without the runner's own channels. */
export declare function withoutGitHubAccess(env: NodeJS.ProcessEnv, tokens: readonly string[]): Record<string, string>;
/** The secret values that the run knows of. */
export declare class Secrets {
    private readonly values;
    private pattern;
    add(...values: (string | undefined)[]): void;
    addEnvironment(env: NodeJS.ProcessEnv): void;
    /** Files of credentials, or of variables as `.env` is. */
    addFiles(paths: readonly string[]): void;
    redact(text: string): string;
    /** Messages shorten what they quote, which can leave the start or the end of a secret beside the cut. */
    private withoutParts;
    /** A copy of plain data with every text in it redacted. */
    clean<T>(value: T): T;
}
