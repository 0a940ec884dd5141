// The limit on OpenCode 2: the same sessions through its HTTP API alone, in one warm directory for each worker.
// No sandbox, no timeline, no scoring and no reports.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const [binary, project, cases, concurrency] = process.argv.slice(2);
const home = mkdtempSync(join(tmpdir(), 'bare-server-'));
const off = ['AUTOUPDATE', 'MODELS_FETCH', 'FFF', 'FILEWATCHER'].map((name) => [
  `OPENCODE_DISABLE_${name}`,
  '1',
]);

const server = spawn(binary, ['serve', '--stdio', '--hostname=127.0.0.1', '--port=0'], {
  cwd: home,
  stdio: ['pipe', 'pipe', 'inherit'],
  env: {
    PATH: process.env.PATH,
    HOME: home,
    OPENCODE_SERVER_PASSWORD: 'bench',
    OPENCODE_CONFIG_CONTENT: '{"snapshots":false}',
    OPENCODE_DB: ':memory:',
    ...Object.fromEntries(off),
  },
});
const { url } = JSON.parse((await once(server.stdout, 'data'))[0]);
const headers = { authorization: `Basic ${btoa('opencode:bench')}`, 'content-type': 'application/json' };

async function post(path, body = {}) {
  const response = await fetch(`${url}/api${path}`, { method: 'POST', headers, body: JSON.stringify(body) });
  const text = await response.text();
  if (!response.ok) throw new Error(`${path}: ${text}`);
  return text && JSON.parse(text).data;
}

let left = Number(cases);
async function work(_, worker) {
  const directory = join(home, `worker-${worker}`);
  cpSync(project, directory, { recursive: true, filter: (path) => !path.endsWith('/evals') });
  while (left-- > 0) {
    const { id } = await post('/session', { title: 'bench', location: { directory } });
    await post(`/session/${id}/prompt`, { text: 'Work' });
    await post(`/experimental/session/${id}/wait`);
    rmSync(join(directory, 'out.txt'));
  }
}
try {
  await Promise.all(Array.from({ length: Math.min(concurrency, left) }, work));
} finally {
  server.kill('SIGKILL');
  await once(server, 'exit');
  rmSync(home, { recursive: true });
}
