import * as z from 'zod';
import type { Descriptor } from '../../../evaluators/define.js';
import type { BehaviorOptions } from '../../../evaluators/rules/behavior/options.js';
import type { EvaluatorSpec } from '../../../evaluators/spec.js';
import type { WrittenMap } from '../../../input/written.js';
/** A list of cases in a form that no runner ever read: evaluators that mean nothing here are only warned of. */
export declare const FREE_FORM_LIST_KEY = "test_cases";
export declare const openAgentsControlKeys: {
    category: z.ZodOptional<z.ZodString>;
    expectedBehavior: z.ZodOptional<z.ZodArray<z.ZodString>>;
    assertions: z.ZodOptional<z.ZodArray<z.ZodType<import("../../../input/written.js").Written, unknown, z.core.$ZodTypeInternals<import("../../../input/written.js").Written, unknown>>>>;
};
/** `expectedOutcome` as a map. */
export declare const olderOutcome: z.ZodObject<{
    type: z.ZodOptional<z.ZodString>;
    description: z.ZodOptional<z.ZodString>;
    contains: z.ZodOptional<z.ZodArray<z.ZodString>>;
    tools: z.ZodOptional<z.ZodArray<z.ZodString>>;
    files: z.ZodOptional<z.ZodArray<z.ZodString>>;
}, z.core.$strip>;
export declare function readOlderOutcome(given: string | z.infer<typeof olderOutcome> | undefined): {
    behavior: BehaviorOptions;
    files: string[] | undefined;
};
/** A declaration with our names for the options that have others there. */
export declare function withOurOptionNames(written: WrittenMap, evaluator: Descriptor): WrittenMap;
export declare function lastTurnOf({ prompts }: {
    prompts?: unknown[] | undefined;
}): number;
/** `required_files` are due even when the agent changes nothing, which leaves `context-loading` nothing to judge. */
export declare function requireListedContext(specs: EvaluatorSpec[], keys: Parameters<typeof lastTurnOf>[0]): void;
/** A case that expects `context-loading` to be broken names its files for that rule, not as a duty of the agent. */
export declare function excuseWrongContext(specs: EvaluatorSpec[]): void;
/** What `expected: {pass}` means when it stands alone, as in the oldest cases. */
export declare function conductRules({ expected, }: {
    expected?: {
        pass?: boolean | undefined;
    } | undefined;
}): EvaluatorSpec[];
