import { existsSync } from 'node:fs';
import { setImmediate as breathe } from 'node:timers/promises';
import { InputError } from '../input/problem.js';
import type { Driver } from '../opencode/driver.js';
import { ServerLost } from '../opencode/faults.js';
import { userCacheFolder } from '../opencode/install/install.js';
import { type ProjectConfig, readProjectConfig } from '../opencode/project/config.js';
import type { Layout } from '../opencode/project/layout.js';
import { startDriver } from '../opencode/start.js';
import { installFor } from '../opencode/version-choice.js';
import { Scratch } from '../process/scratch.js';
import { canMake } from '../process/writable.js';
import type { Progress } from '../results/progress.js';
import type { SettingsFor } from '../settings/roles.js';
import { credentialFiles } from './credential-files.js';
import { secretValuesIn } from './secret-values.js';
import { Secrets, withoutGitHubAccess } from './secrets.js';

export interface StartRequest {
  settings: SettingsFor<'project' | 'access'>;
  layout: Layout;
  /** OpenCode loads its catalog of providers and models. */
  withCatalog: boolean;
  signal: AbortSignal;
  /** The GitHub token and its like. */
  secrets?: string[] | undefined;
  installFolder?: string | undefined;
  onProgress(progress: Progress): void;
  notice(message: string): void;
  /** Gets OpenCode's redacted log once it has stopped, however the run ends. */
  onLog?(log: string): void;
}

export interface Started {
  driver: Driver;
  scratch: Scratch;
  secrets: Secrets;
  config: ProjectConfig;
}

const LOSS_CURE =
  "Check the project's plugins and custom tools, which run inside it, and the machine's free memory.";

/** Installs and starts OpenCode for `use`, and leaves no process or temporary file behind. */
export async function withOpenCode<T>(
  request: StartRequest,
  use: (started: Started) => Promise<T>,
): Promise<T> {
  const { settings, signal, withCatalog, notice, secrets: tokens = [] } = request;
  const project = settings.workingDirectory;
  // In a container job the runner's tool cache may belong to another user.
  const { installFolder } = request;
  const cache =
    installFolder && (existsSync(installFolder) || canMake(installFolder))
      ? installFolder
      : userCacheFolder();
  // npm may need a token for the user's registry, and gets no project code to run.
  const npm = { project, cache, environment: withoutUnset(process.env), signal };
  const secrets = new Secrets();
  secrets.add(...tokens);
  const credentials = credentialFiles(process.env, project);
  const environment = { ...process.env, ...credentials.variables };
  secrets.addEnvironment(environment);
  secrets.addFiles(credentials.paths);
  const forOpenCode = withoutGitHubAccess(environment, tokens);
  const { installation, ignoredRules } = await installFor(request.layout, {
    ...npm,
    version: settings.opencodeVersion,
    path: settings.opencodePath,
    pathEnvironment: forOpenCode,
    onStatus: (message) => request.onProgress({ type: 'status', message }),
  }).catch((error: unknown) => {
    throw forUser(error, secrets, signal);
  });
  if (installation.warning) notice(secrets.redact(installation.warning));
  for (const message of ignoredRules.map((text) => secrets.redact(text))) {
    // Shown at once as well, while the run can still be stopped at no cost.
    request.onProgress({ type: 'warning', message });
    notice(message);
  }

  const scratch = new Scratch();
  let driver: Driver | undefined;
  const stop = async (): Promise<void> => driver?.stop();
  signal.addEventListener('abort', stop);
  try {
    signal.throwIfAborted();
    driver = startDriver(installation, {
      folder: scratch.folder,
      mark: scratch.mark,
      environment: forOpenCode,
      withCatalog,
      npm,
      onSpawn: (pid) => scratch.watchGroup(pid),
      onProblem: (message) => notice(`OpenCode: ${secrets.redact(message)}`),
    });
    // The server is spawned before any more work of ours.
    await breathe();
    secrets.add(...driver.secrets);
    const config = readProjectConfig(request.layout);
    secrets.addFiles(config.secretFiles);
    // OpenCode logs the whole of a config that it cannot parse.
    secrets.add(
      ...secretValuesIn(JSON.stringify(config.providers)).filter((value) => !/\{(env|file):/.test(value)),
    );
    return await use({ driver, scratch, secrets, config });
  } catch (error) {
    throw forUser(error, secrets, signal);
  } finally {
    signal.removeEventListener('abort', stop);
    await Promise.all([stop(), scratch.dispose()]);
    request.onLog?.(secrets.redact(driver?.log() ?? ''));
  }
}

function forUser(error: unknown, secrets: Secrets, signal: AbortSignal): unknown {
  if (!(error instanceof Error) || error === signal.reason) return error;
  error.message = secrets.redact(error.message);
  error.stack &&= secrets.redact(error.stack);
  if (error instanceof InputError)
    for (const problem of error.problems) problem.message = secrets.redact(problem.message);
  return error instanceof ServerLost ? new InputError(`${error.message}\n${LOSS_CURE}`) : error;
}

function withoutUnset(env: NodeJS.ProcessEnv): Record<string, string> {
  return Object.fromEntries(
    Object.entries(env).filter((entry): entry is [string, string] => entry[1] !== undefined),
  );
}
