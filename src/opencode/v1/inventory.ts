import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as z from 'zod';
import type { Inventory, Skill } from '../driver.js';
import { answerOf, type Client } from './server/client.js';

const names = z.record(z.string(), z.unknown()).catch({}).transform(Object.keys);
const config = z.object({
  agent: z
    .record(z.string(), z.object({ prompt: z.string().nullish(), disable: z.boolean().nullish() }))
    .catch({}),
  command: names,
  mcp: names,
  plugin: z
    .array(z.union([z.string(), z.tuple([z.string()], z.unknown()).transform(([name]) => name)]))
    .catch([]),
});
const skills = z.array(
  z.object({ name: z.string(), location: z.string(), description: z.string().nullish() }),
);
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
    agents: Object.entries(agent).map(([name, { prompt, disable }]) => ({
      name,
      isWritten: typeof prompt === 'string' || disable === true,
    })),
    commands: command,
    plugins: plugin
      .map((name) => (name.startsWith('file:') ? fileURLToPath(name) : name))
      .filter((name) => !name.endsWith('/opencode-eval.mjs')),
    mcpServers: mcp.filter((name) => started[name]?.status === 'connected'),
  };
}
