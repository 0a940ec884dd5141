export declare const stopOnFailure: import("../define.js").Rule<import("zod").ZodObject<{
    commands: import("zod").ZodOptional<import("zod").ZodArray<import("zod").ZodString>>;
}, import("zod/v4/core").$strip>, "auto-fix-without-approval">;
