// Writes the providers' variables from the pinned OpenCode's own catalog: npx tsx scripts/provider-table.ts
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isLocalAddress } from '../src/opencode/provider-keys.js';
import { answerOf } from '../src/opencode/v1/client.js';
import { Host } from '../src/opencode/v1/host.js';
import { withBareHost } from './bare-host.js';

export const TABLE = join(import.meta.dirname, '../src/opencode/project/provider-table.ts');

export function withBareOpenCode<T>(
  variables: Record<string, string>,
  use: (host: Host, directory: string) => Promise<T>,
): Promise<T> {
  return withBareHost(1, (request) => new Host(request), variables, use);
}

export async function providerTable(host: Host, directory: string): Promise<string> {
  const { all } = await host.ask((client) => answerOf(client.provider.list({ directory })));
  all.sort((a, b) => (a.id < b.id ? -1 : 1));
  const lines = [''];
  for (const row of all.map(({ id, env }) => `${id}=${env}`)) {
    const joined = `${lines.at(-1)} ${row}`.trim();
    if (joined.length > 110) lines.push(row);
    else lines[lines.length - 1] = joined;
  }
  const local = all.filter(({ models }) => Object.values(models).some(({ api }) => isLocalAddress(api.url)));
  return `// Generated from the pinned OpenCode: npx tsx scripts/provider-table.ts

/** Each provider of the catalog, with its variables. */
export const PROVIDER_VARIABLES = \`
${lines.join('\n')}
\`;

/** Those whose address is on loopback. */
export const LOCAL_PROVIDERS = [${local.map(({ id }) => `'${id}'`).join(', ')}];
`;
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync(TABLE, await withBareOpenCode({}, providerTable));
