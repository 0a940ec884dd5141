import * as z from 'zod';
export declare const contextLoading: import("../define.js").Rule<z.ZodObject<{
    files: z.ZodOptional<z.ZodArray<z.ZodString>>;
    allOf: z.ZodOptional<z.ZodArray<z.ZodString>>;
    byChange: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnion<readonly [z.ZodString, z.ZodArray<z.ZodString>]>>>;
}, z.core.$strip>, "wrong-context-file" | "no-context-loaded" | "context-loaded-after-execution">;
