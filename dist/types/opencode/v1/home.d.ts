import { type HomeRequest } from '../server/home.js';
/** OpenCode takes a person's recent models before a default of its own, which may be a free one. */
export declare function rememberModels(environment: Record<string, string>, models: readonly string[]): void;
/** Returns the server's environment. */
export declare function furnishHome(request: HomeRequest): Record<string, string>;
