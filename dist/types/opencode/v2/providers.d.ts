import * as z from 'zod';
import type { Provider } from '../driver.js';
import type { Client } from './client.js';
import type { Host } from './host.js';
import { type ProviderCopy } from './plugin-models.js';
export declare const modelLimit: z.ZodObject<{
    id: z.ZodString;
    providerID: z.ZodString;
    settings: z.ZodOptional<z.ZodUnknown>;
    capabilities: z.ZodObject<{
        output: z.ZodArray<z.ZodString>;
    }, z.core.$loose>;
    variants: z.ZodArray<z.ZodObject<{
        id: z.ZodString;
    }, z.core.$loose>>;
    cost: z.ZodArray<z.ZodObject<{
        input: z.ZodNumber;
    }, z.core.$loose>>;
    limit: z.ZodObject<{
        context: z.ZodCatch<z.ZodNumber>;
        input: z.ZodCatch<z.ZodNumber>;
        output: z.ZodCatch<z.ZodNumber>;
    }, z.core.$strip>;
}, z.core.$loose>;
export interface ProviderListing {
    /** Those that OpenCode would call, in the order of their newest models. */
    active: Provider[];
    /** The rest of the catalog. */
    others: Provider[];
    /** The active ones that the config or a plugin has changed. */
    changed: Map<string, ProviderCopy>;
    /** OpenCode's default when nothing names another. It may be a free one. */
    newest: string | undefined;
}
/** The directory must have loaded. */
export declare function listProviders(client: Client, directory: string, host: Host): Promise<ProviderListing>;
