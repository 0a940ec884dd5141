import * as z from 'zod';
export declare const toolUsage: import("../define.js").Rule<z.ZodObject<{
    allow: z.ZodOptional<z.ZodArray<z.ZodString>>;
}, z.core.$strip>, "suboptimal-tool-usage">;
