import * as z from 'zod';
import { type Client } from './server/client.js';
declare const limit: z.ZodObject<{
    context: z.ZodCatch<z.ZodNumber>;
    input: z.ZodCatch<z.ZodNumber>;
    output: z.ZodCatch<z.ZodNumber>;
}, z.core.$strip>;
export type Limit = z.infer<typeof limit>;
/** By `provider/model`. */
export declare function readLimits(client: Client, directory: string): Promise<Map<string, Limit | undefined>>;
/** The tokens that a prompt may have, with the reply still to come. */
export declare function promptRoom({ context, input, output }?: Limit): number;
export {};
