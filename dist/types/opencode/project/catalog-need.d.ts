import { type Layout } from './layout.js';
export interface ModelUse {
    /** The agent's model. Undefined is the project's own. */
    model: string | undefined;
    fixtures?: string | undefined;
    files: Record<string, string>;
}
/**
 * OpenCode converts its catalog of several thousand models anew for every directory, which is most of what
 * loading one costs. It is not needed when the project itself describes every model that can be called.
 * Any doubt keeps it. `helpers` are the judge's and the simulated user's models.
 */
export declare function needsCatalog(layout: Layout, uses: readonly ModelUse[], helpers: readonly string[]): boolean;
