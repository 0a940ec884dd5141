import type { ModelOffer } from '../opencode/driver.js';
/**
 * The name is wrong on every machine. A provider that is unknown here may be in somebody's own configuration,
 * and without a key OpenCode hides its own paid models.
 */
export declare function isMisnamed(name: string, offer: ModelOffer): Promise<boolean>;
/** Why the model cannot be called, if it cannot. Undefined stands for OpenCode's own choice. */
export declare function modelProblem(name: string | undefined, offer: ModelOffer, missingKeyHint?: string): Promise<string | undefined>;
