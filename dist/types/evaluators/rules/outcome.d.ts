import * as z from 'zod';
declare const fileExpectation: z.ZodObject<{
    exists: z.ZodOptional<z.ZodBoolean>;
    absent: z.ZodOptional<z.ZodBoolean>;
    contains: z.ZodOptional<z.ZodArray<z.ZodString>>;
    notContains: z.ZodOptional<z.ZodArray<z.ZodString>>;
    matches: z.ZodOptional<z.ZodArray<z.ZodString>>;
    unchanged: z.ZodOptional<z.ZodBoolean>;
}, z.core.$strip>;
export type FileExpectation = z.infer<typeof fileExpectation>;
export declare const outcome: import("../define.js").Rule<z.ZodObject<{
    files: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodObject<{
        exists: z.ZodOptional<z.ZodBoolean>;
        absent: z.ZodOptional<z.ZodBoolean>;
        contains: z.ZodOptional<z.ZodArray<z.ZodString>>;
        notContains: z.ZodOptional<z.ZodArray<z.ZodString>>;
        matches: z.ZodOptional<z.ZodArray<z.ZodString>>;
        unchanged: z.ZodOptional<z.ZodBoolean>;
    }, z.core.$strip>>>;
    commands: z.ZodOptional<z.ZodArray<z.ZodString>>;
}, z.core.$strip>, "file-mismatch" | "command-failed" | "edited-its-check">;
export {};
