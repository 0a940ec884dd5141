import { type Notice } from '../results/notices.js';
import type { Progress } from '../results/progress.js';
import type { Results } from '../results/summary.js';
import type { Settings } from '../settings/schema.js';
import { type Suite } from '../suite/load.js';
import type { Baseline } from '../verdict/comparison.js';
export interface RunOptions {
    /** Default: the one that the `baseline` setting names. */
    baseline?: Baseline | undefined;
    notices?: Notice[] | undefined;
    /** Values that OpenCode must not get and that no result may hold. */
    secrets?: string[] | undefined;
    /** Ends the run early. The finished cases are still saved and reported. */
    signal?: AbortSignal | undefined;
    onProgress?: ((progress: Progress) => void) | undefined;
    /** Where OpenCode is installed. Default: the user's cache folder. */
    installFolder?: string | undefined;
    /** Added to the message about a provider with no key. */
    missingKeyHint?: string | undefined;
    /** Keep the finished cases that the output folder holds, and run only the rest. */
    resume?: boolean | undefined;
    /** From a caller that has loaded it, and shown its warnings, already. */
    suite?: Suite | undefined;
    /** The config file that was named. */
    config?: string | undefined;
}
/** Runs the suite and writes the results folder. Throws `InputError`, before any model is called, for bad input. */
export declare function runCommand(settings: Settings, options?: RunOptions): Promise<Results>;
