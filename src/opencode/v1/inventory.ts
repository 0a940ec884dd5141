import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as z from 'zod';
import type { Inventory, Skill } from '../driver.js';
import { answerOf, type Client } from './client.js';
import { isOwnPlugin } from './own-plugins.js';

const names = z.record(z.string(), z.unknown()).catch({}).transform(Object.keys);
const text = z.string().nullish();
const agentKeys = z.object({ name: text, description: text, prompt: text, disable: z.boolean().nullish() });
const config = z.object({
  agent: z.record(z.string(), agentKeys).catch({}),
  command: names,
  mcp: names,
  plugin: z
    .array(z.union([z.string(), z.tuple([z.string()], z.unknown()).transform(([name]) => name)]))
    .catch([]),
});
const skills = z.array(z.object({ name: z.string(), location: z.string(), description: text }));
const states = z.record(z.string(), z.object({ status: z.string() }));

export async function listSkills(client: Client, directory: string): Promise<Skill[]> {
  return skills
    .parse(await answerOf(client.app.skills({ directory })))
    .map(({ name, location, description }) => ({
      name,
      file: isAbsolute(location) ? location : undefined,
      isOffered: typeof description === 'string',
    }));
}

/** A plugin that is listed has loaded, since one that did not stops the run. */
export async function readInventory(client: Client, directory: string): Promise<Inventory> {
  const { agent, command, mcp, plugin } = config.parse(await answerOf(client.config.get({ directory })));
  const started = mcp.length > 0 ? states.parse(await answerOf(client.mcp.status({ directory }))) : {};
  return {
    agents: Object.entries(agent).map(([name, keys]) => ({ name, state: stateOf(keys) })),
    commands: command,
    plugins: plugin
      .map((name) => (name.startsWith('file:') ? fileURLToPath(name) : name))
      .filter((name) => !isOwnPlugin(name)),
    mcpServers: mcp.filter((name) => started[name]?.status === 'connected'),
  };
}

/** Only an agent from a file has `name`. A prompt that a config names with `{file:…}` may well have front matter. */
function stateOf({
  name,
  description,
  prompt,
  disable,
}: z.infer<typeof agentKeys>): Inventory['agents'][number]['state'] {
  if (name && !description && /^---\r?\n\s*[\w-]+:[\s\S]*\n---/.test(prompt ?? '')) return 'garbled';
  return typeof prompt === 'string' || disable ? 'written' : 'tuned';
}
