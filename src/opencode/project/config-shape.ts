import { parse } from 'jsonc-parser';
import * as z from 'zod';

// A config file in either version's spelling, read into one shape. Where both name a thing, version 2's wins.
// Lenient, since OpenCode itself reports what is wrong with the file.

const text = z.string().optional().catch(undefined);
const flag = z.boolean().optional().catch(undefined);
const texts = z.array(z.string()).catch([]);
const map = z.record(z.string(), z.unknown()).catch({});
/** One entry that does not fit costs only itself. */
const mapOf = <T>(entry: z.ZodType<T>): z.ZodType<Record<string, T>> =>
  map.transform((entries) =>
    Object.fromEntries(
      Object.entries(entries).flatMap(([name, value]) => {
        const { success, data } = entry.safeParse(value);
        return success ? [[name, data]] : [];
      }),
    ),
  );

/** As `provider/model`, without its variant. */
const model = z
  .union([
    z.string().transform((name) => name.replace(/#.*/, '')),
    z.object({ providerID: z.string(), model: z.string() }).transform((id) => `${id.providerID}/${id.model}`),
  ])
  .optional()
  .catch(undefined);

const commonKeys = z.object({ name: text, mode: text, model, agent: text, color: text, hidden: flag });
const firstAgent = commonKeys.extend({ disable: flag });
export type DefinitionKeys = z.infer<typeof firstAgent>;

/** Of an agent, a command or a skill. */
export const definitionKeys: z.ZodType<DefinitionKeys> = firstAgent
  .extend({ disabled: flag })
  .transform(({ disabled, ...keys }) => (disabled === undefined ? keys : { ...keys, disable: disabled }))
  .catch({});

const serverKeys = z.object({ command: texts, url: text, enabled: flag, disabled: flag });
const server = serverKeys.transform(({ command, enabled, disabled }) => ({
  command,
  isOff: enabled === undefined ? disabled : !enabled,
}));
/** A server may be called `servers` or `timeout`. */
const isServer = (value: unknown): boolean =>
  z.union([z.object({ type: z.string() }), z.object({ enabled: z.boolean() })]).safeParse(value).success;
const servers = map.transform(({ servers: nested, timeout, ...flat }) =>
  mapOf(server).parse({
    ...flat,
    ...(isServer(timeout) && { timeout }),
    ...(isServer(nested) ? { servers: nested } : map.parse(nested)),
  }),
);

const providerSettings = z.looseObject({ apiKey: text, baseURL: text, resourceName: text }).catch({});
const providerKeys = z.looseObject({ env: z.array(z.string()).optional().catch(undefined), models: map });
const firstProvider = providerKeys.extend({ npm: text, api: text, options: providerSettings });
const secondProvider = providerKeys
  .extend({ package: text, settings: providerSettings })
  .transform(({ package: npm, settings: options, ...rest }) => ({ ...rest, ...(npm && { npm }), options }));

/** In version 1's names. Keys that we do not read are kept. */
export type ProviderEntry = z.infer<typeof firstProvider>;

const firstPlugin = z.union([z.string(), z.tuple([z.string()], z.unknown()).transform(([name]) => name)]);
const secondPlugin = z.union([
  z.string(),
  z.object({ package: z.string() }).transform((each) => each.package),
]);
const reference = z.union([
  z.string().transform((name) => (/^[./~]/.test(name) ? { path: name } : {})),
  z.object({ path: text }),
]);

const configFile = z
  .object({
    formatter: z.unknown().optional(),
    lsp: z.unknown().optional(),
    shell: text,
    model,
    default_agent: text,
    instructions: texts,
    plugin: z.array(firstPlugin).catch([]),
    plugins: z.array(secondPlugin.catch('')).catch([]),
    skills: z
      .union([z.array(z.string()), z.object({ paths: texts, urls: texts }).transform(Object.values)])
      .catch([]),
    mcp: servers,
    agent: mapOf(firstAgent),
    agents: mapOf(definitionKeys),
    provider: mapOf(firstProvider),
    providers: mapOf<ProviderEntry>(secondProvider),
    reference: mapOf<{ path?: string | undefined }>(reference),
    references: mapOf<{ path?: string | undefined }>(reference),
  })
  .transform(({ plugin, plugins, skills, agent, agents, provider, providers, reference, ...rest }) => ({
    ...rest,
    /** Packages and paths. The two keys look for a folder's entry file in different ways. */
    plugins: [
      ...plugin.map((name) => ({ name, key: 'plugin' as const })),
      // `-id` switches one off.
      ...plugins.filter((name) => /^[^-]/.test(name)).map((name) => ({ name, key: 'plugins' as const })),
    ],
    /** Paths and URLs. */
    skills: z.array(z.string()).parse(skills.flat()),
    agents: { ...agent, ...agents },
    providers: { ...provider, ...providers },
    /** One with no path is a repository. */
    references: Object.values({ ...reference, ...rest.references }),
  }));

export type ConfigShape = z.infer<typeof configFile>;

export function readConfigShape(text: string): ConfigShape {
  return configFile.parse(map.parse(parse(text)));
}
