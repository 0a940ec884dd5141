// Plays one workload (read a file, write a file, answer) through bare OpenCode and through the bundled CLI.
// Name parts as arguments to run only those. ROUNDS sets the number of interleaved runs.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { execaSync } from 'execa';
import { install, userCacheFolder } from '../src/opencode/install/install.js';
import { startModelServer } from '../test/support/model-server.js';
import { interleaved, measure } from './measure.js';

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const CLI = resolve('dist/cli/index.js');
const STEPS = [
  { tool: 'read', args: { filePath: 'notes.txt' } },
  { tool: 'write', args: { filePath: 'out.txt', content: 'Copied' } },
  'Done.',
];
const CASE = {
  prompt: 'Work',
  behavior: { mustUseTools: ['read', 'write'] },
  expected: { files: { 'out.txt': { contains: 'Copied' } } },
  evaluators: ['execution-balance', 'tool-usage'],
};

const root = mkdtempSync(join(tmpdir(), 'bench-'));
const environment = process.env as Record<string, string>;
const npm = { project: root, cache: userCacheFolder(), environment, signal: new AbortController().signal };
const LIMITS = { 1: 'bench/bare-sdk.mjs', 2: 'bench/bare-server.mjs' };
let major = 1;
let binary = '';
let latency = 0;
/** With no price of its own, the model makes both sides load OpenCode's catalog, as a hosted provider does. */
const FROM_CATALOG = 'lab/unpriced';
let modelName = FROM_CATALOG;
let requestTimes: number[] = [];
const model = await startModelServer(async ({ step }) => {
  requestTimes.push(performance.now());
  model.requests.length = 0;
  if (latency > 0) await delay(latency);
  return STEPS[step];
});

async function use(version: number) {
  major = version;
  ({ binary } = await install({ ...npm, version: `${version}` }));
}

function project(cases: number, { files = {}, keys = {} } = {}) {
  const folder = mkdtempSync(join(root, 'project-'));
  const all = {
    'opencode.json': JSON.stringify({ model: modelName, provider: model.provider() }),
    'notes.txt': 'Notes',
    'evals/cases.yaml': JSON.stringify(Array.from({ length: cases }, () => ({ ...CASE, ...keys }))),
    ...files,
  };
  for (const [path, text] of Object.entries(all)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  execaSync('git', ['init', '-q'], { cwd: folder });
  return folder;
}

const played = (cases: number, args: string[], cwd?: string) => async () => {
  requestTimes = [];
  const startedAt = performance.now();
  const measured = await measure(args, cwd, { OPENCODE_DISABLE_MODELS_FETCH: '1' });
  if (requestTimes.length !== cases * STEPS.length)
    throw new Error(`${requestTimes.length} requests for ${cases} cases`);
  const first = requestTimes[0];
  return {
    ...measured,
    firstRequest: (first - startedAt) / 1000,
    playing: ((requestTimes.at(-1) ?? 0) - first) / 1000,
  };
};
const bare = (cases: number, workers: number) =>
  played(cases, [LIMITS[major], binary, project(cases), `${cases}`, `${workers}`]);
const ours = (cases: number, flags: string[] = [], shape = {}) =>
  played(
    cases,
    [
      CLI,
      'run',
      '--sandbox=required',
      `--opencode-version=${major}`,
      '--output',
      join(root, 'results'),
      ...flags,
    ],
    project(cases, shape),
  );

const seconds = (value: number) => `${value.toFixed(2)} s`;
const ratio = (a: number, b: number) => `${(a / b).toFixed(2)}x`;
const memory = ({ ownMemory, serverMemory }) =>
  `memory ${ownMemory.toFixed(0)} MB, OpenCode ${serverMemory.toFixed(0)} MB`;

async function against(label: string, cases: number, workers: number[], flags: string[]) {
  const [own, ...limits] = await interleaved(ROUNDS, [
    ours(cases, flags),
    ...workers.map((count) => bare(cases, count)),
  ]);
  const best = limits.reduce((a, b) => (b.seconds < a.seconds ? b : a));
  console.log(
    `${label}, ${latency} ms: ${ratio(own.seconds, best.seconds)} (${seconds(own.seconds)} against ${seconds(best.seconds)} with ${workers[limits.indexOf(best)]} workers);`,
    `first request ${seconds(own.firstRequest)} against ${seconds(best.firstRequest)}; ${memory(own)}`,
  );
}

function largeProject() {
  const files = {
    '.gitignore': 'node_modules\n',
    'package.json': JSON.stringify({ scripts: { test: 'node node_modules/p0/lib/0.js' } }),
  };
  for (let index = 0; index < 10_000; index++) {
    files[`src/m${Math.floor(index / 10)}/${index}.js`] = `export const value = ${index};\n`;
    files[`node_modules/p${Math.floor(index / 10)}/lib/${index}.js`] = `exports.value = ${index};\n`;
  }
  return files;
}

const PARTS = {
  one: () => against('1 case', 1, [1], []),
  async sixty() {
    await against('60 cases, concurrency 4', 60, [4], ['--concurrency=4']);
    latency = 1000;
    await against('60 cases, concurrency 8', 60, [8], ['--concurrency=8']);
  },
  async twenty() {
    await against('20 cases, default concurrency', 20, [1, 2, 4], []);
    latency = 1000;
    await against('20 cases, default concurrency', 20, [5, 7, 10, 20], []);
  },
  async second() {
    await use(2);
    await against('OpenCode 2, 1 case', 1, [1], []);
    await against('OpenCode 2, 20 cases, default concurrency', 20, [1, 2, 4], []);
    latency = 1000;
    await against('OpenCode 2, 20 cases, default concurrency', 20, [5, 7, 10, 20], []);
  },
  async described() {
    modelName = 'lab/agent';
    await against('1 case, no catalog', 1, [1], []);
    await against('20 cases, no catalog', 20, [1, 2], []);
  },
  async scale() {
    const [few, many] = await interleaved(1, [ours(60), ours(600)]);
    console.log(
      `600 cases against 60: ${ratio(many.seconds / 600, few.seconds / 60)} for each case (${seconds(many.seconds)}, ${seconds(few.seconds)})`,
    );
    console.log(`  60: ${memory(few)}; 600: ${memory(many)}`);
  },
  async large() {
    const files = largeProject();
    await ours(1, [], { files, keys: { expected: { commands: ['npm test'] } } })();
    const [tiny1, tiny, large1, large] = await interleaved(ROUNDS, [
      ours(1),
      ours(41),
      ours(1, [], { files }),
      ours(41, [], { files }),
    ]);
    const further = [large.seconds - large1.seconds, tiny.seconds - tiny1.seconds].map((total) => total / 40);
    console.log(
      `20,000 files: ${ratio(further[0], further[1])} for each further case (${further.map(seconds).join(' against ')});`,
      `first case ${seconds(large1.seconds)} against ${seconds(tiny1.seconds)}; ${memory(large)}; npm test works`,
    );
  },
  async start() {
    const folder = project(1);
    // Loading extra certificates would pad every figure alike, and so flatter the ratios.
    const run = (args: string[]) => () => measure(args, folder, { NODE_EXTRA_CA_CERTS: undefined });
    const [node, help, validate] = await interleaved(21, [
      run(['-e', '0']),
      run([CLI, '--help']),
      run([CLI, 'validate']),
    ]);
    console.log(
      `--help: ${ratio(help.seconds, node.seconds)}; validate: ${ratio(validate.seconds, node.seconds)} (node -e 0: ${(node.seconds * 1000).toFixed(0)} ms)`,
    );
  },
};

console.log(`${cpus().length} x ${cpus()[0]?.model}, Node ${process.versions.node}, medians of ${ROUNDS}`);
try {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) {
    latency = 0;
    modelName = FROM_CATALOG;
    await use(1);
    await PARTS[name]();
  }
} finally {
  model.close();
  rmSync(root, { recursive: true });
}
