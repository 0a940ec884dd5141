import * as z from 'zod';
import type { Agent, Command, Instance, ModelOffer, Provider } from '../driver.js';
import { answerOf, type Client } from './server/client.js';

const provider = z.object({
  id: z.string(),
  env: z.array(z.string()).default([]),
  key: z.string().optional(),
  options: z.object({ apiKey: z.string().optional(), baseURL: z.string().optional() }).catch({}),
  models: z.record(z.string(), z.unknown()).transform(Object.keys),
});

const agent = z.object({
  name: z.string(),
  model: z.object({ providerID: z.string(), modelID: z.string() }).nullish(),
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
export type Catalog = Pick<Instance, 'agents' | 'model'> & Pick<ModelOffer, 'providers'>;

export async function readCatalog(client: Client, directory: string): Promise<Catalog> {
  const config = await answerOf(client.config.get({ directory }));
  const [agents, { providers }] = await Promise.all([
    listAgents(client, directory),
    answerOf(client.config.providers({ directory })),
  ]);
  return { agents, providers: z.array(provider).parse(providers), model: config.model };
}

export async function listAgents(client: Client, directory: string): Promise<Agent[]> {
  const agents = z.array(agent).parse(await answerOf(client.app.agents({ directory })));
  return agents.map(({ name, model, mode, native, hidden, permission }) => ({
    name,
    model: model ? `${model.providerID}/${model.modelID}` : undefined,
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

export async function listAllProviders(client: Client, directory: string): Promise<Provider[]> {
  return z.array(provider).parse((await answerOf(client.provider.list({ directory }))).all);
}

/** Starts the directory's MCP servers, and tells of each that failed. */
export async function startMcpServers(client: Client, directory: string): Promise<string[]> {
  const states = z.record(z.string(), z.object({ status: z.string(), error: z.string().optional() }));
  return Object.entries(states.parse(await answerOf(client.mcp.status({ directory }))))
    .filter(([, { status }]) => status !== 'connected' && status !== 'disabled')
    .map(([name, { status, error }]) => `The MCP server "${name}" did not start: ${error ?? status}`);
}
