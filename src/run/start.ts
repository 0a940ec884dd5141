import { join } from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import { InputError } from '../input/problem.js';
import { packagesFolder } from '../opencode/install/config-packages.js';
import { install, PINNED_VERSION, userCacheFolder } from '../opencode/install/install.js';
import type { ProjectConfig } from '../opencode/project/config.js';
import { Host } from '../opencode/v1/host.js';
import { PlainModels } from '../opencode/v1/plain-models.js';
import { readLogins } from '../opencode/v1/server/home.js';
import { Scratch } from '../process/scratch.js';
import type { Progress } from '../results/progress.js';
import type { Settings } from '../settings/schema.js';
import { checkoutRoot } from '../workspace/checkout.js';
import { followLinks } from '../workspace/paths.js';
import { probeSandbox, type SandboxState } from '../workspace/sandbox-probe.js';
import { visibility } from '../workspace/visibility.js';
import { Secrets, withoutGitHubAccess } from './secrets.js';
import { defaultConcurrency, Pace } from './slots/pace.js';
import { Pool } from './slots/pool.js';
import { Slot } from './slots/slot.js';
import { Templates } from './slots/templates.js';

export interface EngineRequest {
  settings: Settings;
  /** Absolute files and folders that the agent must not see. */
  privatePaths: string[];
  /** OpenCode loads its catalog of providers and models. */
  withCatalog: boolean;
  signal: AbortSignal;
  /** The GitHub token and its like. */
  secrets?: string[] | undefined;
  installFolder?: string | undefined;
  missingKeyHint?: string | undefined;
  onProgress(progress: Progress): void;
  notice(message: string): void;
}

/** What all trials of a run share. */
export interface Engine extends Omit<EngineRequest, 'secrets'> {
  host: Host;
  pool: Pool;
  templates: Templates;
  secrets: Secrets;
  logins: Record<string, unknown>;
  sandbox: SandboxState;
  concurrency: number;
  scratchFolder: string;
  /** Places outside its workspace that the agent may read. */
  readable: string[];
  plainModels(config: ProjectConfig): PlainModels;
}

async function sandboxFor({ sandbox: wanted }: Settings): Promise<SandboxState> {
  const state =
    wanted === 'off' ? { confined: false, reason: 'the setting `sandbox` is off' } : await probeSandbox();
  if (wanted === 'required' && !state.confined)
    throw new InputError(`The setting \`sandbox\` is required, but ${state.reason}.`);
  return state;
}

/** Installs and starts OpenCode for `use`, and leaves no process or temporary file behind. */
export async function withEngine<T>(request: EngineRequest, use: (engine: Engine) => Promise<T>): Promise<T> {
  const { settings, signal, privatePaths, withCatalog, notice } = request;
  const project = settings.workingDirectory;
  const environment = withoutGitHubAccess(process.env, request.secrets ?? []);
  const cache = request.installFolder ?? userCacheFolder();
  // npm may need a token for the user's registry, and gets no project code to run.
  const npm = { project, cache, environment: withoutUnset(process.env), signal };
  const onStatus = (message: string): void => request.onProgress({ type: 'status', message });
  const { binary, ripgrepFolder, warning } = await install({
    ...npm,
    version: settings.opencodeVersion,
    path: settings.opencodePath,
    onStatus,
  });
  if (warning) notice(warning);

  const scratch = new Scratch();
  const { folder, mark } = scratch;
  let host: Host | undefined;
  let pool: Pool | undefined;
  const stop = async (): Promise<void> => {
    pool?.close(signal.reason ?? new Error('The run has ended.'));
    await host?.stop();
  };
  signal.addEventListener('abort', stop);
  try {
    signal.throwIfAborted();
    const secrets = new Secrets();
    const onSpawn = (pid: number): void => scratch.watchGroup(pid);
    const started = new Host({
      folder: join(folder, 'server'),
      binary,
      environment,
      ripgrepFolder,
      withCatalog,
      mark,
      onSpawn,
      onProblem: (message) => notice(`OpenCode: ${secrets.redact(message)}`),
    });
    host = started;
    // The server starts first, and boots while all else is made ready. Its first use reports a failure.
    started.connection().catch(() => {});
    await breathe();
    const sandbox = await sandboxFor(settings);
    signal.throwIfAborted();

    const logins = readLogins();
    secrets.add(...(request.secrets ?? []), ...started.secrets);
    secrets.addEnvironment(process.env);
    secrets.addLogins(logins);

    const readable = [packagesFolder(cache), ...(ripgrepFolder ? [ripgrepFolder] : [])];
    const hidden = [folder, checkoutRoot(followLinks(project)) ?? project, ...privatePaths];
    const view = sandbox.confined ? visibility(hidden, readable) : undefined;
    const policy = { inherited: started.environment, allowed: settings.env, visibility: view, mark };
    const concurrency = settings.concurrency ?? defaultConcurrency();
    let folders = 0;
    const newFolder = (): string => join(folder, `${++folders}`);
    pool = new Pool({
      open: (need) => Slot.open(newFolder(), need, started, policy),
      pace: new Pace(concurrency),
      busyMs: () => started.busyMs(),
    });
    const opencodeVersion = /^\d+\.\d+\.\d+$/.exec(settings.opencodeVersion ?? '')?.[0] ?? PINNED_VERSION;
    const templates = new Templates({
      folder: join(folder, 'templates'),
      privatePaths,
      opencodeVersion,
      npm,
      hasAliases: sandbox.confined && process.platform === 'linux',
      notice,
    });
    secrets.addFiles(templates.config.secretFiles);
    const plain = new Map<string, PlainModels>();
    const plainModels = ({ providerFiles }: ProjectConfig): PlainModels => {
      const key = JSON.stringify(providerFiles);
      const models = plain.get(key) ?? new PlainModels(started, newFolder(), providerFiles);
      plain.set(key, models);
      return models;
    };
    const shared = { host, pool, templates, secrets, logins, sandbox, concurrency, readable, plainModels };
    return await use({ ...request, ...shared, scratchFolder: folder }).catch((error: unknown) => {
      if (error instanceof Error) error.message = secrets.redact(error.message);
      if (error instanceof InputError)
        for (const problem of error.problems) problem.message = secrets.redact(problem.message);
      throw error;
    });
  } finally {
    signal.removeEventListener('abort', stop);
    await Promise.all([stop(), scratch.dispose()]);
  }
}

function withoutUnset(env: NodeJS.ProcessEnv): Record<string, string> {
  return Object.fromEntries(
    Object.entries(env).filter((entry): entry is [string, string] => entry[1] !== undefined),
  );
}
