import type { EvaluatorSpec } from './spec.js';
/** The files to read and the commands to run once the agent is done, so that rules can stay pure. */
export declare function neededObservations(specs: readonly EvaluatorSpec[]): {
    files: string[];
    commands: string[];
};
