import * as z from 'zod';
import { type EvaluatorSpec } from '../../evaluators/spec.js';
import { hasGoal } from './c3.js';
export declare const AGENTV_LIST_KEY = "tests";
export declare const agentvKeys: {
    expectedOutcome: z.ZodOptional<z.ZodString>;
    referenceAnswer: z.ZodOptional<z.ZodString>;
    expectedMessages: z.ZodOptional<z.ZodArray<z.ZodUnknown>>;
};
/** The LLM judges that were given no statement to check. */
export declare function idleJudges(specs: readonly EvaluatorSpec[]): EvaluatorSpec[];
/** The outcome is what is judged when the case has nothing else to check, or to give to its LLM judge. */
export declare function judgeOutcome(specs: EvaluatorSpec[], keys: Parameters<typeof hasGoal>[0] & {
    expectedOutcome?: unknown;
}): void;
