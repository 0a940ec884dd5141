import * as z from 'zod';
export declare const moduleEvaluator: import("../define.js").Judge<z.ZodObject<{
    timeout: z.ZodDefault<z.ZodNumber>;
    env: z.ZodDefault<z.ZodArray<z.ZodString>>;
    path: z.ZodString;
    config: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
}, z.core.$strip>, string>;
