// The limit: the same sessions through the SDK alone, in one warm directory for each worker.
// No sandbox, no timeline, no scoring and no reports.
import { spawn } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createOpencodeClient } from '@opencode-ai/sdk/v2/client';

const [binary, project, cases, concurrency] = process.argv.slice(2);
const home = mkdtempSync(join(tmpdir(), 'bare-sdk-'));
const config = join(home, '.config/opencode');
mkdirSync(join(config, 'node_modules'), { recursive: true });
const lock = { packages: { '': { dependencies: { '@opencode-ai/plugin': '*' } } } };
writeFileSync(join(config, 'package-lock.json'), JSON.stringify(lock));

const server = spawn(binary, ['serve', '--hostname=127.0.0.1', '--port=0'], {
  cwd: home,
  stdio: ['ignore', 'pipe', 'inherit'],
  env: {
    PATH: process.env.PATH,
    HOME: home,
    OPENCODE_SERVER_PASSWORD: 'bench',
    OPENCODE_CONFIG_CONTENT: '{"snapshot":false}',
    OPENCODE_DISABLE_AUTOUPDATE: '1',
    OPENCODE_DISABLE_MODELS_FETCH: '1',
    OPENCODE_DISABLE_FFF: '1',
    OPENCODE_EXPERIMENTAL_DISABLE_FILEWATCHER: '1',
  },
});
const baseUrl = await new Promise((resolve) =>
  server.stdout.on('data', (chunk) => /listening on/.test(chunk) && resolve(/http\S+/.exec(chunk)[0])),
);
const headers = { authorization: `Basic ${btoa('opencode:bench')}` };
const client = createOpencodeClient({ baseUrl, headers, throwOnError: true });

let left = Number(cases);
async function work(_, worker) {
  const directory = join(home, `worker-${worker}`);
  cpSync(project, directory, { recursive: true, filter: (path) => !path.endsWith('/evals') });
  while (left-- > 0) {
    const { data } = await client.session.create({ directory, title: 'bench' });
    await client.session.prompt({ sessionID: data.id, directory, parts: [{ type: 'text', text: 'Work' }] });
    rmSync(join(directory, 'out.txt'));
  }
}
try {
  await Promise.all(Array.from({ length: Math.min(concurrency, left) }, work));
} finally {
  server.kill('SIGKILL');
  await new Promise((resolve) => server.on('exit', resolve));
  rmSync(home, { recursive: true });
}
