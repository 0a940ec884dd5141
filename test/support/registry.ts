import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { execaSync } from 'execa';
import { createProject } from './project.js';

export const REGISTRY_TOKEN = 'dummy-registry-token';

export interface Package {
  name: string;
  /** The last is the latest. All were published a minute ago. */
  versions: string[];
  files: Record<string, string>;
}

function archiveOf({ name, versions, files }: Package) {
  const all = { 'package.json': JSON.stringify({ name, version: versions.at(-1) }), ...files };
  const paths = Object.entries(all).map(([path, content]) => [`package/${path}`, content]);
  const folder = createProject(Object.fromEntries(paths));
  execaSync('tar', ['-czf', 'package.tgz', ...paths.map(([path]) => path)], { cwd: folder });
  return readFileSync(join(folder, 'package.tgz'));
}

/** An npm registry on loopback. The one at `<url>/private/` wants the token, and repeats a wrong one. */
export async function startRegistry(packages: Package[]) {
  const archives = new Map(packages.map((entry) => [entry.name, archiveOf(entry)]));
  const requests: string[] = [];
  const server = createServer(({ url: path = '', headers }, response) => {
    requests.push(path);
    const [, area = '', name, file] =
      /^(\/private)?\/(.*?)(\/-\/package\.tgz)?$/.exec(decodeURIComponent(path)) ?? [];
    const archive = archives.get(name);
    if (area && headers.authorization !== `Bearer ${REGISTRY_TOKEN}`)
      return response.writeHead(401).end(JSON.stringify({ error: `${headers.authorization} is unknown` }));
    if (!archive) return response.writeHead(404).end('{}');
    if (file) return response.end(archive);
    const { versions = [] } = packages.find((entry) => entry.name === name) ?? {};
    const integrity = `sha512-${createHash('sha512').update(archive).digest('base64')}`;
    const dist = { tarball: `${url}${area}/${name}/-/package.tgz`, integrity };
    const byVersion = (value) => Object.fromEntries(versions.map((version) => [version, value(version)]));
    response.end(
      JSON.stringify({
        name,
        'dist-tags': { latest: versions.at(-1) },
        versions: byVersion((version) => ({ name, version, dist })),
        time: byVersion(() => new Date(Date.now() - 60_000)),
      }),
    );
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url, requests, close: () => new Promise<void>((resolve) => server.close(() => resolve())) };
}
