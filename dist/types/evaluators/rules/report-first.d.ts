export declare const reportFirst: import("../define.js").Rule<import("zod").ZodObject<{
    commands: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
}, import("zod/v4/core").$strip>, "fix-before-report">;
