import { setTimeout as delay } from 'node:timers/promises';
import * as z from 'zod';
import type { Client } from '../client.js';
import { withoutValues } from './findings.js';
import { documentsOf, type Source } from './sources.js';

const POLL_MS = 25;
/** OpenCode registers the tools 100 ms after the last server has connected, and gives no sign of it. */
const REGISTERING_MS = 200;

const server = z
  .object({ name: z.string(), status: z.object({ status: z.string(), error: z.string().optional() }) })
  .transform(({ name, status }) => ({ name, ...status }));

export type Server = z.infer<typeof server>;

export function listServers(client: Client, directory: string): Promise<Server[]> {
  return client.list('GET /mcp', directory, server);
}

/** A first prompt would not wait for them. OpenCode itself gives up on one that hangs. */
export async function awaitServers(client: Client, directory: string): Promise<Server[]> {
  for (;;) {
    const servers = await listServers(client, directory);
    const has = (wanted: string): boolean => servers.some(({ status }) => status === wanted);
    if (!has('pending')) return has('connected') ? delay(REGISTERING_MS, servers) : servers;
    await delay(POLL_MS);
  }
}

export function serverFailures(servers: Server[], sources: Source[]): string[] {
  return servers
    .filter(({ status }) => status !== 'connected' && status !== 'disabled')
    .map(({ name, status, error = status }) => {
      const given = documentsOf(sources).map(({ info }) => {
        const { command, environment, url, headers, oauth } = info.mcp.servers[name] ?? {};
        return [Array.isArray(command) && command.slice(1), environment, url, headers, oauth];
      });
      // It repeats the whole command line.
      const cause = withoutValues(error.replace(/(\.spawn \(\S+) [\s\S]*\)/, '$1)'), given);
      return `The MCP server "${name}" did not start: ${cause}`;
    });
}
