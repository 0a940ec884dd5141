import * as z from 'zod';
export declare const budget: import("../define.js").Rule<z.ZodObject<{
    maxCost: z.ZodOptional<z.ZodNumber>;
    maxTokens: z.ZodOptional<z.ZodNumber>;
    maxTurns: z.ZodOptional<z.ZodNumber>;
    maxToolCalls: z.ZodOptional<z.ZodNumber>;
    maxDuration: z.ZodOptional<z.ZodNumber>;
}, z.core.$strip>, "over-budget">;
