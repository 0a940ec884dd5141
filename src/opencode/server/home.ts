import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundlePath } from '../../distribution.js';
import type { DriverRequest } from '../driver.js';
import { satisfiedInstall } from '../install/config-packages.js';
import { modelId } from '../model-name.js';
import { GEMINI_KEY, LOGINS_VARIABLE } from '../provider-keys.js';
import { LAST_PLUGIN, OWN_PLUGINS, withLastPlugin } from '../v1/own-plugins.js';

/** Variables that would bring in the user's own configuration or history, or turn the project's off. */
const PERSONAL = /^OPENCODE_(CONFIG|CONFIG_DIR|TUI_CONFIG|DB|PURE|DISABLE_PROJECT_CONFIG|SERVER_.*|CLIENT)$/;

/** Where cloud providers' own libraries look for a login. */
const CLOUD_LOGINS = ['.aws', '.azure', '.config/gcloud'];

export interface HomeRequest extends Pick<DriverRequest, 'folder' | 'environment' | 'withCatalog'> {
  ripgrepFolder: string | undefined;
}

export function loginFile(): string {
  return join(process.env.XDG_DATA_HOME || join(homedir(), '.local/share'), 'opencode/auth.json');
}

/** The user's OpenCode logins, by provider. `environment` is the server's. */
export function readLogins(environment: Record<string, string>): Record<string, unknown> {
  try {
    return { ...JSON.parse(environment[LOGINS_VARIABLE] || readFileSync(loginFile(), 'utf8')) };
  } catch {
    return {};
  }
}

export function secretsOfLogins(logins: Record<string, unknown>): string[] {
  return Object.values(logins).flatMap((login) => {
    const { key, token, access, refresh } = { ...(login as Record<string, unknown>) };
    return [key, token, access, refresh].filter((value) => typeof value === 'string');
  });
}

/** OpenCode takes a person's recent models before a default of its own, which may be a free one. */
export function rememberModels(environment: Record<string, string>, models: readonly string[]): void {
  const folder = join(`${environment.XDG_STATE_HOME}`, 'opencode');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'model.json'), JSON.stringify({ recent: models.map(modelId) }));
}

/** Makes a home for the server with none of the user's state but logins, and returns its environment. */
export function prepareHome({
  folder,
  environment,
  ripgrepFolder,
  withCatalog,
}: HomeRequest): Record<string, string> {
  const write = (path: string, content: string): string => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
    return join(folder, path);
  };
  // A link, since OpenCode renews tokens in the file and the old ones then stop working.
  const link = (target: string, path: string): void => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    if (existsSync(target)) symlinkSync(target, join(folder, path));
  };
  const plugin = write(OWN_PLUGINS.first, readFileSync(bundlePath('plugin'), 'utf8'));
  const last = write(OWN_PLUGINS.last, LAST_PLUGIN);
  const config = { $schema: 'https://opencode.ai/config.json', plugin: [pathToFileURL(plugin).href] };
  write('.config/opencode/opencode.json', JSON.stringify({ ...config, snapshot: false, share: 'disabled' }));
  satisfiedInstall(join(folder, '.config/opencode'), []);
  link(loginFile(), '.local/share/opencode/auth.json');
  for (const path of [...CLOUD_LOGINS, '.npmrc']) link(join(homedir(), path), path);
  mkdirSync(join(folder, 'tmp'));
  // Our plugin and the model `scripted` are on loopback, which a proxy cannot reach.
  const exempt = environment.no_proxy || environment.NO_PROXY;
  const unproxied = exempt === '*' ? exempt : [exempt, '127.0.0.1', 'localhost'].filter(Boolean).join(',');
  const geminiKey = environment[GEMINI_KEY] || environment.GEMINI_API_KEY || environment.GOOGLE_API_KEY;
  const given = environment.OPENCODE_MODELS_PATH && resolve(environment.OPENCODE_MODELS_PATH);
  const catalog = withCatalog ? given : write('models.json', '{}');
  return {
    ...Object.fromEntries(Object.entries(environment).filter(([name]) => !PERSONAL.test(name))),
    PATH: [environment.PATH, ripgrepFolder].filter(Boolean).join(delimiter),
    NO_PROXY: unproxied,
    no_proxy: unproxied,
    HOME: folder,
    PWD: join(folder, 'start'),
    TMPDIR: join(folder, 'tmp'),
    XDG_CONFIG_HOME: join(folder, '.config'),
    XDG_DATA_HOME: join(folder, '.local/share'),
    XDG_STATE_HOME: join(folder, '.local/state'),
    XDG_CACHE_HOME: join(folder, '.cache'),
    OPENCODE_CONFIG_CONTENT: withLastPlugin(environment.OPENCODE_CONFIG_CONTENT, last),
    OPENCODE_DISABLE_AUTOUPDATE: '1',
    OPENCODE_DISABLE_SHARE: '1',
    OPENCODE_ENABLE_QUESTION_TOOL: '1',
    // Both keep a picture of the folder that would outlive a reset.
    OPENCODE_DISABLE_FFF: '1',
    OPENCODE_EXPERIMENTAL_DISABLE_FILEWATCHER: '1',
    ...(geminiKey && { [GEMINI_KEY]: geminiKey }),
    ...(catalog && { OPENCODE_DISABLE_MODELS_FETCH: '1', OPENCODE_MODELS_PATH: catalog }),
  };
}
