import * as z from 'zod';
export declare const limit: z.ZodObject<{
    context: z.ZodCatch<z.ZodNumber>;
    input: z.ZodCatch<z.ZodNumber>;
    output: z.ZodCatch<z.ZodNumber>;
}, z.core.$strip>;
export type Limit = z.infer<typeof limit>;
/** The tokens that a prompt may have, with the reply still to come. */
export declare function promptRoom({ context, input, output }?: Limit): number;
