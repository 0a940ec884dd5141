import * as z from 'zod';
import type { Evaluation } from '../../results/evaluation.js';
import type { EvaluationContext } from '../context.js';
import { type Findings } from '../findings.js';
import { type CodeJudgeOptions } from './programs/options.js';
export declare const compositeOptions: z.ZodObject<{
    aggregator: z.ZodDefault<z.ZodUnion<readonly [z.ZodEnum<{
        any: "any";
        all: "all";
        weighted_average: "weighted_average";
    }>, z.ZodDiscriminatedUnion<[z.ZodObject<{
        type: z.ZodLiteral<"weighted_average">;
        weights: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodNumber>>;
    }, z.core.$strip>, z.ZodObject<{
        type: z.ZodEnum<{
            any: "any";
            all: "all";
        }>;
    }, z.core.$strip>, z.ZodObject<{
        timeout: z.ZodDefault<z.ZodNumber>;
        env: z.ZodDefault<z.ZodArray<z.ZodString>>;
        cwd: z.ZodOptional<z.ZodString>;
        config: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
        retries: z.ZodDefault<z.ZodNumber>;
        threshold: z.ZodOptional<z.ZodNumber>;
        type: z.ZodLiteral<"code_judge">;
        script: z.ZodOptional<z.ZodUnion<readonly [z.ZodString, z.ZodArray<z.ZodString>]>>;
        path: z.ZodOptional<z.ZodUnion<readonly [z.ZodString, z.ZodArray<z.ZodString>]>>;
    }, z.core.$strip>], "type">]>>;
    weights: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodNumber>>;
    threshold: z.ZodOptional<z.ZodNumber>;
}, z.core.$strip>;
export type CompositeOptions = z.infer<typeof compositeOptions>;
/** The aggregator as an ordinary code judge's options, when it is one. */
export declare function aggregatorProgram({ aggregator, threshold }: CompositeOptions): CodeJudgeOptions | undefined;
export declare function weightsOf({ aggregator, weights }: CompositeOptions): Map<string, number>;
/** The failure that stands even if each member without a verdict gets full marks. A program's cannot be foreseen. */
export declare function certainFailure(options: CompositeOptions, members: readonly Evaluation[], threshold: number): Findings | undefined;
export declare function aggregate(options: CompositeOptions, members: Evaluation[], context: EvaluationContext): Promise<Findings>;
