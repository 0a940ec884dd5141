import type { ModelOffer } from '../opencode/driver.js';
/** Why the model cannot be called, if it cannot. Undefined stands for OpenCode's own choice. */
export declare function modelProblem(name: string | undefined, offer: ModelOffer, missingKeyHint?: string): Promise<string | undefined>;
