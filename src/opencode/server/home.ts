import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import type { DriverRequest } from '../driver.js';
import { GEMINI_KEY, LOGINS_VARIABLE } from '../provider-keys.js';

/** Variables that would bring in the user's own configuration or history, or turn the project's off. */
const PERSONAL =
  /^OPENCODE_(CONFIG(_DIR|_PROJECT_DISABLE)?|TUI_CONFIG|DB|PURE|DISABLE_PROJECT_CONFIG|SERVER_.*|PASSWORD|CLIENT|TEST_HOME)$/;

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

/** Returns the file's whole path. */
export function writeInHome(folder: string, path: string, content: string): string {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), content);
  return join(folder, path);
}

export function linkInHome(folder: string, path: string, target: string): void {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  if (existsSync(target)) symlinkSync(target, join(folder, path));
}

/** Makes a home for the server with none of the user's state but logins, and returns its environment. */
export function prepareHome({
  folder,
  environment,
  ripgrepFolder,
  withCatalog,
}: HomeRequest): Record<string, string> {
  for (const path of [...CLOUD_LOGINS, '.npmrc']) linkInHome(folder, path, join(homedir(), path));
  mkdirSync(join(folder, 'tmp'));
  // Our plugin and the model `scripted` are on loopback, which a proxy cannot reach.
  const exempt = environment.no_proxy || environment.NO_PROXY;
  const unproxied = exempt === '*' ? exempt : [exempt, '127.0.0.1', 'localhost'].filter(Boolean).join(',');
  const geminiKey = environment[GEMINI_KEY] || environment.GEMINI_API_KEY || environment.GOOGLE_API_KEY;
  const given = environment.OPENCODE_MODELS_PATH && resolve(environment.OPENCODE_MODELS_PATH);
  const catalog = withCatalog ? given : writeInHome(folder, 'models.json', '{}');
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
    OPENCODE_DISABLE_AUTOUPDATE: '1',
    // It keeps a picture of the folder that would outlive a reset.
    OPENCODE_DISABLE_FFF: '1',
    ...(geminiKey && { [GEMINI_KEY]: geminiKey }),
    ...(catalog && { OPENCODE_DISABLE_MODELS_FETCH: '1', OPENCODE_MODELS_PATH: catalog }),
  };
}
