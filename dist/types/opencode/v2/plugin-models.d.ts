import type { DirectorySetup } from '../server/bridge.js';
import { type Context } from './plugin-context.js';
export declare const MODELS_RPC = "opencode-eval-models";
/** In `XDG_STATE_HOME`, a list of `provider/model`. */
export declare const FALLBACK_FILE = "opencode-eval-models.json";
/** The key of a prompt's metadata that holds a helping model's system text. */
export declare const SYSTEM_KEY = "opencode-eval.system";
export declare const NO_COMPACTION = "OpenCode began to compact the session.";
/** A provider as a project's plugins left it, in the form in which OpenCode lists it. */
export interface ProviderCopy {
    provider: object;
    models: {
        id: string;
    }[];
    env: string[];
}
/** Call it before the project's plugins are set up. */
export declare function attendToModels(given: Context, setup: DirectorySetup | undefined): Promise<void>;
