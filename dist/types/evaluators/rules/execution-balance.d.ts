import * as z from 'zod';
export declare const executionBalance: import("../define.js").Rule<z.ZodObject<{
    minRatio: z.ZodOptional<z.ZodNumber>;
}, z.core.$strip>, "execution-before-read" | "insufficient-read">;
