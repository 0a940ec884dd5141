import { parse } from 'jsonc-parser';
import * as z from 'zod';
import type { ConfigShape, ProviderEntry } from './config-shape.js';

const entries = z.record(z.string(), z.unknown()).catch({});
const providerKeys = z
  .object({
    provider: entries.optional(),
    providers: entries.optional(),
    enabled_providers: z.unknown(),
    disabled_providers: z.unknown(),
    policies: z.array(z.unknown()).optional().catch(undefined),
  })
  .partial()
  .catch({});
const providerPolicy = z.object({ action: z.literal('provider.use') });

export type ProviderKeys = z.infer<typeof providerKeys>;

/** What config files say of providers, as one config. The texts are in loading order. */
export function providerKeysOf(texts: readonly string[]): ProviderKeys {
  const files = texts.map((text) => providerKeys.parse(parse(text)));
  const { policies: _, ...keys } = providerKeys.parse(files.reduce(merged, {}));
  // The last policy that matches decides, and an earlier file's beats a later one's.
  const policies = files
    .toReversed()
    .flatMap((file) => file.policies ?? [])
    .filter((policy) => providerPolicy.safeParse(policy).success);
  return { ...keys, ...(policies.length > 0 && { policies }) };
}

export function providerEntriesOf(configs: readonly ConfigShape[]): Record<string, ProviderEntry> {
  return configs.map(({ providers }) => providers).reduce(merged, {}) as Record<string, ProviderEntry>;
}

/** As OpenCode joins its config files. */
function merged(earlier: unknown, later: unknown): unknown {
  const isMap = (value: unknown): value is Record<string, unknown> =>
    typeof value === 'object' && value !== null && !Array.isArray(value);
  if (!isMap(earlier) || !isMap(later)) return later ?? earlier;
  return Object.fromEntries(
    Object.keys({ ...earlier, ...later }).map((key) => [key, merged(earlier[key], later[key])]),
  );
}
