import * as z from 'zod';
export declare const llmJudgeOptions: z.ZodObject<{
    expectations: z.ZodDefault<z.ZodArray<z.ZodString>>;
}, z.core.$strip>;
export declare const codeJudgeOptions: z.ZodObject<{
    script: z.ZodUnion<readonly [z.ZodString, z.ZodArray<z.ZodString>]>;
    cwd: z.ZodOptional<z.ZodString>;
    config: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
    timeout: z.ZodDefault<z.ZodNumber>;
    retries: z.ZodDefault<z.ZodNumber>;
    threshold: z.ZodOptional<z.ZodNumber>;
    env: z.ZodDefault<z.ZodArray<z.ZodString>>;
}, z.core.$strip>;
export declare const moduleOptions: z.ZodObject<{
    path: z.ZodString;
    config: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
    timeout: z.ZodDefault<z.ZodNumber>;
    env: z.ZodDefault<z.ZodArray<z.ZodString>>;
}, z.core.$strip>;
export declare const compositeOptions: z.ZodObject<{
    aggregator: z.ZodDefault<z.ZodUnion<readonly [z.ZodEnum<{
        any: "any";
        weighted_average: "weighted_average";
        all: "all";
    }>, z.ZodDiscriminatedUnion<[z.ZodObject<{
        type: z.ZodLiteral<"weighted_average">;
        weights: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodNumber>>;
    }, z.core.$strip>, z.ZodObject<{
        type: z.ZodEnum<{
            any: "any";
            all: "all";
        }>;
    }, z.core.$strip>, z.ZodObject<{
        cwd: z.ZodOptional<z.ZodString>;
        config: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
        timeout: z.ZodDefault<z.ZodNumber>;
        retries: z.ZodDefault<z.ZodNumber>;
        threshold: z.ZodOptional<z.ZodNumber>;
        env: z.ZodDefault<z.ZodArray<z.ZodString>>;
        type: z.ZodLiteral<"code_judge">;
        script: z.ZodOptional<z.ZodUnion<readonly [z.ZodString, z.ZodArray<z.ZodString>]>>;
        path: z.ZodOptional<z.ZodUnion<readonly [z.ZodString, z.ZodArray<z.ZodString>]>>;
    }, z.core.$strip>], "type">]>>;
    weights: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodNumber>>;
    threshold: z.ZodOptional<z.ZodNumber>;
}, z.core.$strip>;
export declare const JUDGE_OPTION_SCHEMAS: {
    'llm-judge': z.ZodObject<{
        expectations: z.ZodDefault<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>;
    code_judge: z.ZodObject<{
        script: z.ZodUnion<readonly [z.ZodString, z.ZodArray<z.ZodString>]>;
        cwd: z.ZodOptional<z.ZodString>;
        config: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
        timeout: z.ZodDefault<z.ZodNumber>;
        retries: z.ZodDefault<z.ZodNumber>;
        threshold: z.ZodOptional<z.ZodNumber>;
        env: z.ZodDefault<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>;
    module: z.ZodObject<{
        path: z.ZodString;
        config: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
        timeout: z.ZodDefault<z.ZodNumber>;
        env: z.ZodDefault<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>;
    composite: z.ZodObject<{
        aggregator: z.ZodDefault<z.ZodUnion<readonly [z.ZodEnum<{
            any: "any";
            weighted_average: "weighted_average";
            all: "all";
        }>, z.ZodDiscriminatedUnion<[z.ZodObject<{
            type: z.ZodLiteral<"weighted_average">;
            weights: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodNumber>>;
        }, z.core.$strip>, z.ZodObject<{
            type: z.ZodEnum<{
                any: "any";
                all: "all";
            }>;
        }, z.core.$strip>, z.ZodObject<{
            cwd: z.ZodOptional<z.ZodString>;
            config: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
            timeout: z.ZodDefault<z.ZodNumber>;
            retries: z.ZodDefault<z.ZodNumber>;
            threshold: z.ZodOptional<z.ZodNumber>;
            env: z.ZodDefault<z.ZodArray<z.ZodString>>;
            type: z.ZodLiteral<"code_judge">;
            script: z.ZodOptional<z.ZodUnion<readonly [z.ZodString, z.ZodArray<z.ZodString>]>>;
            path: z.ZodOptional<z.ZodUnion<readonly [z.ZodString, z.ZodArray<z.ZodString>]>>;
        }, z.core.$strip>], "type">]>>;
        weights: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodNumber>>;
        threshold: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strip>;
};
export type CodeJudgeOptions = z.infer<typeof codeJudgeOptions>;
export type CompositeOptions = z.infer<typeof compositeOptions>;
/** The aggregator as an ordinary code judge's options, when it is one. */
export declare function aggregatorProgram({ aggregator, threshold }: CompositeOptions): CodeJudgeOptions | undefined;
