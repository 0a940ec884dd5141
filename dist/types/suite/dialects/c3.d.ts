import * as z from 'zod';
import type { EvaluatorSpec } from '../../evaluators/spec.js';
import type { Prompt } from '../case.js';
export declare const c3Keys: {
    command: z.ZodOptional<z.ZodString>;
    goal: z.ZodOptional<z.ZodString>;
    constraints: z.ZodOptional<z.ZodArray<z.ZodString>>;
};
type Keys = z.infer<z.ZodObject<typeof c3Keys>>;
export declare function commandPrompt(command: string): Prompt;
export declare function hasGoal({ goal, constraints }: Keys): boolean;
/** A goal is judged by a model, unless the case has a judge of its own. */
export declare function judgeGoal(specs: EvaluatorSpec[], keys: Keys): void;
export {};
