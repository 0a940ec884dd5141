export interface HomeRequest {
    folder: string;
    /** What OpenCode may see of our own environment. */
    environment: Record<string, string>;
    ripgrepFolder: string | undefined;
    /** False leaves OpenCode with the project's own providers alone. */
    withCatalog: boolean;
}
export declare function loginFile(): string;
/** The user's OpenCode logins, by provider. */
export declare function readLogins(): Record<string, unknown>;
/** Makes a home for the server with none of the user's state but logins, and returns its environment. */
export declare function prepareHome({ folder, environment, ripgrepFolder, withCatalog, }: HomeRequest): Record<string, string>;
