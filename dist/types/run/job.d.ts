import type { EvaluatorSpec } from '../evaluators/spec.js';
import type { Settings } from '../settings/schema.js';
import type { Case } from '../suite/case.js';
import type { SiteNeed } from './site.js';
export declare const DEFAULT_TIMEOUT_MS = 300000;
/** One case on one model. */
export interface Job {
    testCase: Case;
    need: SiteNeed;
    /** As OpenCode knows it. Undefined for its default agent. */
    agent: string | undefined;
    /** The model that the setting or the case names. */
    chosenModel: string | undefined;
    /** That, or else the agent's or the project's. */
    model: string | undefined;
}
/** The setting beats the case. Undefined is the agent's or the project's own model. */
export declare function modelsOf(testCase: Case, settings: Settings): (string | undefined)[];
export declare function timeoutOf({ testCase }: Job, settings: Settings): number;
/** The judge's or the simulated user's model: a real one, or none. */
export declare function helpingModel(named: string | undefined, agentModel: string | undefined): string | undefined;
export declare function usesEvaluator(specs: readonly EvaluatorSpec[], ...types: string[]): boolean;
export declare function runsJudgePrograms({ evaluators }: Case): boolean;
