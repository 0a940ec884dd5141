import * as z from 'zod';
import type { ConfigShape, ProviderEntry } from './config-shape.js';
declare const providerKeys: z.ZodCatch<z.ZodObject<{
    provider: z.ZodOptional<z.ZodOptional<z.ZodCatch<z.ZodRecord<z.ZodString, z.ZodUnknown>>>>;
    providers: z.ZodOptional<z.ZodOptional<z.ZodCatch<z.ZodRecord<z.ZodString, z.ZodUnknown>>>>;
    enabled_providers: z.ZodOptional<z.ZodUnknown>;
    disabled_providers: z.ZodOptional<z.ZodUnknown>;
    policies: z.ZodOptional<z.ZodCatch<z.ZodOptional<z.ZodArray<z.ZodUnknown>>>>;
}, z.core.$strip>>;
export type ProviderKeys = z.infer<typeof providerKeys>;
/** What config files say of providers, as one config. The texts are in loading order. */
export declare function providerKeysOf(texts: readonly string[]): ProviderKeys;
export declare function providerEntriesOf(configs: readonly ConfigShape[]): Record<string, ProviderEntry>;
export {};
