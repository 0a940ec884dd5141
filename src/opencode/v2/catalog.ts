import { isAbsolute } from 'node:path';
import * as z from 'zod';
import type { Agent, Skill } from '../driver.js';
import type { Client } from './client.js';
import { modelRef } from './messages.js';

export const BUILT_IN = ['build', 'plan', 'general', 'explore', 'compaction', 'title', 'summary'];

export const loadedAgent = z.object({
  id: z.string(),
  system: z.string().optional(),
  model: modelRef.optional(),
  mode: z.string(),
  hidden: z.boolean(),
  permissions: z.array(z.object({ action: z.string(), resource: z.string(), effect: z.string() })),
});

const skill = z.object({
  id: z.string(),
  name: z.string(),
  path: z.string(),
  description: z.string().optional(),
  autoinvoke: z.boolean().optional(),
});

/** The default agent comes first. This request waits until the directory is loaded, and the others do not. */
export async function listAgents(client: Client, directory: string): Promise<Agent[]> {
  return (await client.list('GET /agent', directory, loadedAgent)).map(agentOf);
}

export function agentOf({ id, model, mode, hidden, permissions }: z.infer<typeof loadedAgent>): Agent {
  return {
    name: id,
    model: model && `${model.providerID}/${model.id}`,
    variant: model?.variant,
    isSubagent: mode !== 'primary',
    onlySubagent: mode === 'subagent',
    builtIn: BUILT_IN.includes(id),
    hidden,
    delegation: permissions
      .filter(({ action }) => action === 'subagent' || action === '*')
      .map(({ resource, effect }) => ({ pattern: resource, denied: effect === 'deny' })),
  };
}

export async function listSkills(client: Client, directory: string): Promise<Skill[]> {
  return (await client.list('GET /skill', directory, skill)).map(
    ({ id, name, path, description, autoinvoke }) => ({
      name,
      id,
      file: isAbsolute(path) && !path.startsWith('/builtin/') ? path : undefined,
      // One that is meant to be asked for by name lacks nothing.
      isOffered: description !== undefined || autoinvoke === false,
    }),
  );
}
