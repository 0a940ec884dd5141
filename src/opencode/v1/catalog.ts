import * as z from 'zod';
import type { Agent, Command, Instance, ModelOffer } from '../driver.js';
import { SCRIPTED } from '../model-name.js';
import { answerOf, type Client } from './client.js';
import { isOwnPlugin } from './own-plugins.js';
import { type Credentials, listProviders } from './providers.js';

const configuration = z.object({
  model: z.string().optional(),
  provider: z.record(z.string(), z.unknown()).catch({}),
  plugin: z.array(z.unknown()).catch([]),
});

const agent = z.object({
  name: z.string(),
  model: z.object({ providerID: z.string(), modelID: z.string() }).nullish(),
  variant: z.string().optional().catch(undefined),
  mode: z.string().catch('all'),
  native: z.boolean().catch(false),
  hidden: z.boolean().catch(false),
  permission: z
    .array(z.object({ permission: z.string(), pattern: z.string(), action: z.string() }))
    .catch([]),
});

const command = z.object({
  name: z.string(),
  // That of an MCP server's prompt is fetched only when it runs.
  template: z.string().catch(''),
  agent: z.string().optional().catch(undefined),
  model: z.string().optional().catch(undefined),
  subtask: z.boolean().optional().catch(undefined),
});

/** What OpenCode offers in one directory. */
export type Catalog = Pick<Instance, 'agents' | 'model'> &
  Pick<ModelOffer, 'providers' | 'described' | 'hasPlugins'>;

export async function readCatalog(client: Client, directory: string, given: Credentials): Promise<Catalog> {
  const config = await answerOf(client.config.get({ directory }));
  const [agents, providers] = await Promise.all([
    listAgents(client, directory),
    listProviders(client, directory, given),
  ]);
  const { model, provider, plugin } = configuration.parse(config);
  const { [SCRIPTED]: _ours, ...described } = provider;
  return { agents, providers, model, described, hasPlugins: !plugin.every(isOwnPlugin) };
}

export async function listAgents(client: Client, directory: string): Promise<Agent[]> {
  const agents = z.array(agent).parse(await answerOf(client.app.agents({ directory })));
  return agents.map(({ name, model, variant, mode, native, hidden, permission }) => ({
    name,
    model: model ? `${model.providerID}/${model.modelID}` : undefined,
    variant,
    isSubagent: mode !== 'primary',
    onlySubagent: mode === 'subagent',
    builtIn: native,
    hidden,
    delegation: permission
      .filter((rule) => rule.permission === 'task' || rule.permission === '*')
      .map(({ pattern, action }) => ({ pattern, denied: action === 'deny' })),
  }));
}

export async function listCommands(client: Client, directory: string): Promise<Command[]> {
  return z.array(command).parse(await answerOf(client.command.list({ directory })));
}

/** Starts the directory's MCP servers, and tells of each that failed. */
export async function startMcpServers(client: Client, directory: string): Promise<string[]> {
  const states = z.record(z.string(), z.object({ status: z.string(), error: z.string().optional() }));
  return Object.entries(states.parse(await answerOf(client.mcp.status({ directory }))))
    .filter(([, { status }]) => status !== 'connected' && status !== 'disabled')
    .map(([name, { status, error }]) => `The MCP server "${name}" did not start: ${error ?? status}`);
}
