import type { Provider } from '../opencode/driver.js';
export interface KeyContext {
    /** Those that the project's config reads. */
    variables: readonly string[];
    /** OpenCode does not get this variable, since it is or holds the GitHub token. */
    isWithheld(variable: string): boolean;
    /** Why there may be no key, such as a pull request from a fork. */
    hint?: string | undefined;
}
/** Says how to give the provider what it lacks. */
export declare function missingKey(model: string, provider: Provider, context: KeyContext): string;
