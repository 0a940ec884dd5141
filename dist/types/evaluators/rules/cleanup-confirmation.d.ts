import * as z from 'zod';
export declare const cleanupConfirmation: import("../define.js").Rule<z.ZodObject<{
    allow: z.ZodOptional<z.ZodArray<z.ZodString>>;
}, z.core.$strip>, "cleanup-without-approval">;
