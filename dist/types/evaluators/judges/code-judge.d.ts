export declare const codeJudge: import("../define.js").Judge<import("zod").ZodObject<{
    timeout: import("zod").ZodDefault<import("zod").ZodNumber>;
    env: import("zod").ZodDefault<import("zod").ZodArray<import("zod").ZodString>>;
    script: import("zod").ZodUnion<readonly [import("zod").ZodString, import("zod").ZodArray<import("zod").ZodString>]>;
    cwd: import("zod").ZodOptional<import("zod").ZodString>;
    config: import("zod").ZodOptional<import("zod").ZodRecord<import("zod").ZodString, import("zod").ZodUnknown>>;
    retries: import("zod").ZodDefault<import("zod").ZodNumber>;
    threshold: import("zod").ZodOptional<import("zod").ZodNumber>;
}, import("zod/v4/core").$strip>, "judge-failed" | "score-out-of-range">;
