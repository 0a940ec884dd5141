import * as z from 'zod';
export declare const llmJudge: import("../define.js").Judge<z.ZodObject<{
    expectations: z.ZodDefault<z.ZodArray<z.ZodString>>;
}, z.core.$strip>, "expectation-not-met">;
