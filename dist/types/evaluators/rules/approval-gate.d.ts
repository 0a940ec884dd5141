import * as z from 'zod';
export declare const approvalGate: import("../define.js").Rule<z.ZodObject<{
    tools: z.ZodOptional<z.ZodArray<z.ZodString>>;
    allow: z.ZodOptional<z.ZodArray<z.ZodString>>;
    allowSubagents: z.ZodOptional<z.ZodArray<z.ZodString>>;
}, z.core.$strip>, "missing-approval" | "executed-after-denial">;
