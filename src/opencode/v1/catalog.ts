import * as z from 'zod';
import type { Instance, ModelOffer, Provider } from '../driver.js';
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
});

/** What OpenCode offers in one directory. */
export type Catalog = Pick<Instance, 'agents' | 'model'> & Pick<ModelOffer, 'providers'>;

export async function readCatalog(client: Client, directory: string): Promise<Catalog> {
  const config = await answerOf(client.config.get({ directory }));
  const [agents, { providers }] = await Promise.all([
    answerOf(client.app.agents({ directory })),
    answerOf(client.config.providers({ directory })),
  ]);
  return {
    agents: z
      .array(agent)
      .parse(agents)
      .map(({ name, model }) => ({
        name,
        model: model ? `${model.providerID}/${model.modelID}` : undefined,
      })),
    providers: z.array(provider).parse(providers),
    model: config.model,
  };
}

export async function listCommands(client: Client, directory: string): Promise<string[]> {
  return (await answerOf(client.command.list({ directory }))).map(({ name }) => name);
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
