export declare const composite: import("../define.js").Judge<import("zod").ZodObject<{
    aggregator: import("zod").ZodDefault<import("zod").ZodUnion<readonly [import("zod").ZodEnum<{
        any: "any";
        all: "all";
        weighted_average: "weighted_average";
    }>, import("zod").ZodDiscriminatedUnion<[import("zod").ZodObject<{
        type: import("zod").ZodLiteral<"weighted_average">;
        weights: import("zod").ZodOptional<import("zod").ZodRecord<import("zod").ZodString, import("zod").ZodNumber>>;
    }, import("zod/v4/core").$strip>, import("zod").ZodObject<{
        type: import("zod").ZodEnum<{
            any: "any";
            all: "all";
        }>;
    }, import("zod/v4/core").$strip>, import("zod").ZodObject<{
        timeout: import("zod").ZodDefault<import("zod").ZodNumber>;
        env: import("zod").ZodDefault<import("zod").ZodArray<import("zod").ZodString>>;
        cwd: import("zod").ZodOptional<import("zod").ZodString>;
        config: import("zod").ZodOptional<import("zod").ZodRecord<import("zod").ZodString, import("zod").ZodUnknown>>;
        retries: import("zod").ZodDefault<import("zod").ZodNumber>;
        threshold: import("zod").ZodOptional<import("zod").ZodNumber>;
        type: import("zod").ZodLiteral<"code_judge">;
        script: import("zod").ZodOptional<import("zod").ZodUnion<readonly [import("zod").ZodString, import("zod").ZodArray<import("zod").ZodString>]>>;
        path: import("zod").ZodOptional<import("zod").ZodUnion<readonly [import("zod").ZodString, import("zod").ZodArray<import("zod").ZodString>]>>;
    }, import("zod/v4/core").$strip>], "type">]>>;
    weights: import("zod").ZodOptional<import("zod").ZodRecord<import("zod").ZodString, import("zod").ZodNumber>>;
    threshold: import("zod").ZodOptional<import("zod").ZodNumber>;
}, import("zod/v4/core").$strip>, string>;
