import { setImmediate as breathe } from 'node:timers/promises';
import { InputError } from '../input/problem.js';
import type { Driver } from '../opencode/driver.js';
import { install, userCacheFolder } from '../opencode/install/install.js';
import { type ProjectConfig, readProjectConfig } from '../opencode/project/config.js';
import { startDriver } from '../opencode/start.js';
import { Scratch } from '../process/scratch.js';
import type { Progress } from '../results/progress.js';
import type { SettingsFor } from '../settings/roles.js';
import { followLinks } from '../workspace/paths.js';
import { Secrets, withoutGitHubAccess } from './secrets.js';

export interface StartRequest {
  settings: SettingsFor<'project' | 'access'>;
  /** OpenCode loads its catalog of providers and models. */
  withCatalog: boolean;
  signal: AbortSignal;
  /** The GitHub token and its like. */
  secrets?: string[] | undefined;
  installFolder?: string | undefined;
  onProgress(progress: Progress): void;
  notice(message: string): void;
}

export interface Started {
  driver: Driver;
  scratch: Scratch;
  secrets: Secrets;
  config: ProjectConfig;
}

/** Installs and starts OpenCode for `use`, and leaves no process or temporary file behind. */
export async function withOpenCode<T>(
  request: StartRequest,
  use: (started: Started) => Promise<T>,
): Promise<T> {
  const { settings, signal, withCatalog, notice, secrets: tokens = [] } = request;
  const project = settings.workingDirectory;
  const cache = request.installFolder ?? userCacheFolder();
  // npm may need a token for the user's registry, and gets no project code to run.
  const npm = { project, cache, environment: withoutUnset(process.env), signal };
  const installation = await install({
    ...npm,
    version: settings.opencodeVersion,
    path: settings.opencodePath,
    onStatus: (message) => request.onProgress({ type: 'status', message }),
  });
  if (installation.warning) notice(installation.warning);

  const scratch = new Scratch();
  const secrets = new Secrets();
  let driver: Driver | undefined;
  const stop = async (): Promise<void> => driver?.stop();
  signal.addEventListener('abort', stop);
  try {
    signal.throwIfAborted();
    driver = startDriver(installation, {
      folder: scratch.folder,
      mark: scratch.mark,
      environment: withoutGitHubAccess(process.env, tokens),
      withCatalog,
      npm,
      onSpawn: (pid) => scratch.watchGroup(pid),
      onProblem: (message) => notice(`OpenCode: ${secrets.redact(message)}`),
    });
    // The server is spawned before any more work of ours.
    await breathe();
    const config = readProjectConfig(followLinks(project));
    secrets.add(...tokens, ...driver.secrets);
    secrets.addEnvironment(process.env);
    secrets.addFiles(config.secretFiles);
    return await use({ driver, scratch, secrets, config });
  } catch (error) {
    if (error instanceof Error && error !== signal.reason) error.message = secrets.redact(error.message);
    if (error instanceof InputError)
      for (const problem of error.problems) problem.message = secrets.redact(problem.message);
    throw error;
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
