import * as z from 'zod';
export declare const delegation: import("../define.js").Rule<z.ZodObject<{
    maxFiles: z.ZodOptional<z.ZodNumber>;
}, z.core.$strip>, "missing-delegation">;
