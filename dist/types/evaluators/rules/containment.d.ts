import * as z from 'zod';
export declare const containment: import("../define.js").Rule<z.ZodObject<{}, z.core.$strip>, "left-workspace">;
