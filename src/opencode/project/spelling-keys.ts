import * as z from 'zod';

// Which keys only version 2 has, from both versions' schemas. A key counts only with a value in version 2's shape:
// with another one it is a slip, or another tool's, and version 2 would not follow it either.

export type KeyPath = string[];

/** The keys of one file that tell something. */
export interface TellingKeys {
  signs: KeyPath[];
  /** Rules under a key that is not read there. `only` names the version where the other one reads them. */
  ignored: { path: KeyPath; only?: 1 | 2; cure: string }[];
}

type Values = Record<string, unknown>;

const anyMap = z.record(z.string(), z.unknown());
const mapIn = (value: unknown): Values => anyMap.safeParse(value).data ?? {};
const holds = (value: unknown, keys: string[]): boolean => keys.some((key) => key in mapIn(value));
const mapWith = (...keys: string[]): z.ZodType => anyMap.refine((value) => holds(value, keys));
const hasOne = (entry: z.ZodType, entries: unknown[]): boolean =>
  entries.some((each) => entry.safeParse(each).success);
const listOf = (entry: z.ZodType): z.ZodType => z.array(z.unknown()).refine((items) => hasOne(entry, items));
const mapOf = (entry: z.ZodType): z.ZodType => anyMap.refine((map) => hasOne(entry, Object.values(map)));
/** A map of entries of which one has a key of version 2's, or none of version 1's. */
const section = (second: string[], first: string[]): z.ZodType =>
  mapOf(anyMap.refine((entry) => holds(entry, second) || !holds(entry, first)));

const rules = listOf(mapWith('action', 'resource', 'effect'));
const model = z.union([z.string().regex(/^[^/#]+\/[^#]+#[^#]+$/), mapWith('providerID')]);
const flagOrMap = z.union([z.boolean(), anyMap]);

const AGENT = { permissions: rules, disabled: z.literal(true), request: mapWith('headers', 'body'), model };
const COMMAND = { subagent: z.boolean(), model };
const FIRST_AGENT_KEYS = ['prompt', 'permission', 'tools', 'disable', 'temperature', 'top_p', 'options'];

const CONFIG: Record<string, z.ZodType> = {
  // Version 1 refuses even an empty one.
  permissions: z.union([z.tuple([]), rules]),
  policies: rules,
  agents: section(['permissions', 'system', 'disabled', 'request'], FIRST_AGENT_KEYS),
  commands: mapOf(mapWith('template')),
  providers: section(['package', 'settings'], ['npm', 'api', 'options']),
  plugins: listOf(z.union([z.string(), mapWith('package')])),
  skills: listOf(z.string()),
  model,
  snapshots: z.boolean(),
  update: z.enum(['disable', 'notify', 'auto']),
  timezone: z.string(),
  media: mapWith('image'),
  websearch: z.union([z.literal(false), mapWith('provider')]),
  worktree: mapWith('directory'),
  warming: flagOrMap,
  'mcp.servers': mapOf(z.looseObject({ type: z.enum(['local', 'remote']) })),
  'mcp.timeout': mapWith('startup', 'catalog', 'execution'),
  'compaction.keep': mapWith('tokens'),
  'compaction.buffer': z.union([z.number(), z.string()]),
  'experimental.portable_shell_scanner': z.boolean(),
  'experimental.todo': z.boolean(),
  'experimental.background_compaction': z.boolean(),
  'experimental.media_blob': z.boolean(),
  'experimental.image_generate': flagOrMap,
  'experimental.schedules': z.boolean(),
  'experimental.artifacts': z.boolean(),
  'experimental.subagent_depth': z.number(),
  'experimental.location_idle_timeout': z.union([z.string(), z.literal(false)]),
};

function signsIn(values: Values, shapes: Record<string, z.ZodType>): KeyPath[] {
  return Object.entries(shapes).flatMap(([name, shape]) => {
    const path = name.split('.');
    const value = path.reduce<unknown>((outer, key) => mapIn(outer)[key], values);
    return value !== undefined && shape.safeParse(value).success ? [path] : [];
  });
}

const saysSomething = (value: unknown): boolean =>
  typeof value === 'object' ? Object.keys(value ?? {}).length > 0 : value !== undefined;
const AS_RULES = '"permissions", as a list of { action, resource, effect }';

/** Version 2 follows its own names under `permission` too. Version 1 has no such tool, unless the project adds one. */
function secondNamesIn(owner: unknown, place: KeyPath): TellingKeys['ignored'] {
  return ['permission', 'tools'].flatMap((key) => {
    const written = mapIn(mapIn(owner)[key]);
    return Object.entries({ shell: 'bash', subagent: 'task' })
      .filter(
        ([second, first]) =>
          /deny|ask|false/.test(JSON.stringify(written[second] ?? '')) && !(first in written),
      )
      .map(([second, first]) => ({
        path: [...place, key, second],
        only: 1 as const,
        cure: `Write "${first}", or set \`opencode-version: 2\`.`,
      }));
  });
}

export function tellingConfigKeys(written: unknown): TellingKeys {
  const config = mapIn(written);
  const within = (name: string, keys: string[]): KeyPath[] =>
    Object.entries(mapIn(config[name])).flatMap(([owner, entry]) =>
      keys.flatMap((key) => (saysSomething(mapIn(entry)[key]) ? [[name, owner, key]] : [])),
    );
  return {
    signs: [...signsIn(config, CONFIG), ...within('mcp', ['codemode'])],
    ignored: [
      ...secondNamesIn(config, []),
      ...Object.entries(mapIn(config.agent)).flatMap(([name, agent]) =>
        secondNamesIn(agent, ['agent', name]),
      ),
      ...within('agents', ['permission', 'tools']).map((path) => ({
        path,
        cure: `Move the agent to "agent", or write ${AS_RULES}.`,
      })),
      // Version 1 refuses the file.
      ...within('agent', ['permissions']).map((path) => ({
        path,
        only: 2 as const,
        cure: 'Move the agent to "agents", or write "permission".',
      })),
    ],
  };
}

export function tellingCommandKeys(values: Values): TellingKeys {
  return { signs: signsIn(values, COMMAND), ignored: [] };
}

/** With such a key in an agent's front matter, version 2 reads none of version 1's. */
export function secondKeyIn(values: Values): string | undefined {
  return ['permissions', 'request', 'system', 'disabled'].find((key) => key in values);
}

export function tellingAgentKeys(values: Values): TellingKeys {
  const isSlip = saysSomething(values.permissions) && !rules.safeParse(values.permissions).success;
  const second = secondKeyIn(values);
  const dropped = second ? ['permission', 'tools'].filter((key) => saysSomething(values[key])) : [];
  return {
    signs: signsIn(values, AGENT),
    ignored: [
      ...secondNamesIn(values, []),
      ...(isSlip
        ? [{ path: ['permissions'], cure: `Write "permission", or for OpenCode 2 ${AS_RULES}.` }]
        : []),
      ...dropped.map((key) => ({
        path: [key],
        only: 2 as const,
        cure: `Beside "${second}", all rules must stand under ${AS_RULES}.`,
      })),
    ],
  };
}
