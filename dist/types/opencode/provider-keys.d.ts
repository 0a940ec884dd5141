/** The variable that takes OpenCode's logins as JSON. */
export declare const LOGINS_VARIABLE = "OPENCODE_AUTH_CONTENT";
/** The provider that serves some models to anyone, with no key. */
export declare const FREE_PROVIDER = "opencode";
/** The one of Gemini's variables that its library reads. OpenCode only looks whether the others are set. */
export declare const GEMINI_KEY = "GOOGLE_GENERATIVE_AI_API_KEY";
export declare const BEDROCK = "amazon-bedrock";
export declare function isVertex(provider: string): boolean;
/** Those of a provider's variables that hold a key, and not a region, a project or a resource's name. */
export declare function keyVariables(env: readonly string[]): string[];
/** OpenCode never gets such a variable. */
export declare function isGitHubToken(variable: string): boolean;
export declare function isLocalAddress(url: string | undefined): boolean;
/** A value for `LOGINS_VARIABLE`. */
export declare function loginExample(provider: string): string;
