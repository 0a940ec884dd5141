import type { Problem } from '../../input/problem.js';
import type { AnchoredConfig } from './config-paths.js';
/**
 * OpenCode refuses a config with any `{file:…}` that leads nowhere, as one with a key does in a fresh checkout.
 * That matters only where its owner is in use. A provider's is a warning: the check of the models has the last word.
 */
export declare function missingFileProblems(files: readonly (AnchoredConfig & {
    path: string;
})[], project: string): {
    errors: Problem[];
    warnings: Problem[];
};
