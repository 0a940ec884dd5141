import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { install, userCacheFolder } from '../src/opencode/install/install.js';
import type { HostRequest, ServerHost } from '../src/opencode/server/host.js';

/** Lends a pinned OpenCode, which has its built-in catalog and of the environment only `variables`. */
export async function withBareHost<Host extends ServerHost<unknown, unknown>, T>(
  major: number,
  make: (request: HostRequest) => Host,
  variables: Record<string, string>,
  use: (host: Host, directory: string) => Promise<T>,
): Promise<T> {
  const { signal } = new AbortController();
  const environment = process.env as Record<string, string>;
  const npm = { project: '.', cache: userCacheFolder(), environment, signal };
  const { binary } = await install({ ...npm, version: `${major}` });
  const folder = mkdtempSync(join(tmpdir(), 'bare-opencode-'));
  const host = make({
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
