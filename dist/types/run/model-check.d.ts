import type { Provider } from '../opencode/catalog.js';
export interface ModelOffer {
    /** Those that are configured or have a key. */
    providers: Provider[];
    allProviders(): Promise<Provider[]>;
    logins: Record<string, unknown>;
    /** Why there may be no key, such as a pull request from a fork. */
    missingKeyHint?: string | undefined;
}
/** Why the model cannot be called, if it cannot. Undefined stands for OpenCode's own choice. */
export declare function modelProblem(name: string | undefined, offer: ModelOffer): Promise<string | undefined>;
