// Writes the providers' variables from the pinned OpenCode's own catalog: npx tsx scripts/provider-table.ts
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { install, userCacheFolder } from '../src/opencode/install/install.js';
import { isLocalAddress } from '../src/opencode/provider-keys.js';
import { answerOf } from '../src/opencode/v1/client.js';
import { Host } from '../src/opencode/v1/host.js';

export const TABLE = join(import.meta.dirname, '../src/opencode/project/provider-table.ts');

/** Lends the pinned OpenCode, which has its built-in catalog and of the environment only `variables`. */
export async function withBareOpenCode<T>(
  variables: Record<string, string>,
  use: (host: Host, directory: string) => Promise<T>,
): Promise<T> {
  const { signal } = new AbortController();
  const environment = process.env as Record<string, string>;
  const npm = { project: '.', cache: userCacheFolder(), environment, signal };
  const { binary } = await install(npm);
  const folder = mkdtempSync(join(tmpdir(), 'bare-opencode-'));
  const host = new Host({
    binary,
    folder: join(folder, 'server'),
    environment: { PATH: `${process.env.PATH}`, OPENCODE_DISABLE_MODELS_FETCH: '1', ...variables },
    ripgrepFolder: undefined,
    withCatalog: true,
    mark: randomUUID(),
    onSpawn() {},
    onProblem() {},
  });
  try {
    host.addDirectory(folder, { shell: '/bin/sh', tmp: folder, scripted: false });
    return await use(host, folder);
  } finally {
    await host.stop();
    rmSync(folder, { recursive: true, force: true });
  }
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
