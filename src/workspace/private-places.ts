import { existsSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { namesIn, smallText } from './file-content.js';
import { followLinks } from './paths.js';

const RUNNER_FILES =
  'GITHUB_ENV GITHUB_OUTPUT GITHUB_PATH GITHUB_STATE GITHUB_STEP_SUMMARY GITHUB_EVENT_PATH';
const NAMED_FOLDERS = 'RUNNER_TEMP GITHUB_WORKSPACE XDG_CONFIG_HOME XDG_DATA_HOME XDG_RUNTIME_DIR';
/** The scripts of steps, with their secrets filled in, and the token of `actions/checkout`. */
const RUNNER_SECRET = /^(_runner_file_commands|_github_\w+|git-credentials-.*|[\da-f-]{36}\.\w+|\.npmrc)$/;

const KEYS_AT_HOME = `.ssh .gnupg .aws .azure .kube .docker/config.json .netrc .git-credentials .npmrc .yarnrc .yarnrc.yml
  .bunfig.toml .pypirc .pip/pip.conf .condarc .gem/credentials .m2/settings.xml .m2/settings-security.xml
  .claude/.credentials.json .codex/auth.json Library/Keychains`;
const KEYS_IN_CONFIG = `gh gcloud git/credentials github-copilot pip/pip.conf uv/uv.toml pnpm/rc pnpm/auth.ini
  pnpm/config.yaml go/env opencode/opencode.json opencode/opencode.jsonc`;
const KEYS_IN_DATA = 'opencode uv/credentials keyrings';

const KEY_NAME =
  /^(\.env(rc|\..+)?|\.(npmrc|netrc|pypirc|git-credentials)|\.?(credentials?|secrets?)\.(json|toml|ya?ml|ini|txt)|auth\.json|id_(rsa|ecdsa|ed25519))$/;
/** Programs and packages have such names too. */
const KEY_NAME_OF_DATA = /^\.?(credentials?|secrets?|token)$/;
/** An installation's own settings, which some programs need. */
const MAY_HOLD_KEY = /^(npmrc|pip\.conf|settings\.xml|uv-receipt\.toml|pipx_metadata\.json)$/;
const HOLDS_KEY = /:\/\/[^/\s]+@|_auth|_password|<password>/;

/** The folder that a variable names, or else its usual place in the home folder. */
export function userFolder(variable: string, usual: string): string {
  const named = process.env[variable];
  return named && isAbsolute(named) ? named : join(homedir(), usual);
}

/** Folders that hold things of the user's and of other programs. Parts of them may be shown. */
export function personalPlaces(): string[] {
  const places = ['/tmp', '/var/tmp', '/run', tmpdir(), homedir(), ...named(NAMED_FOLDERS)];
  return [...new Set(places.filter(existsSync).map(followLinks))].filter((path) => path !== '/');
}

export function runnerFiles(): string[] {
  const files = named(RUNNER_FILES);
  const folders = files.map(dirname).filter((folder) => RUNNER_SECRET.test(basename(folder)));
  const loose = named('RUNNER_TEMP').flatMap((folder) =>
    namesIn(folder).flatMap((name) => (RUNNER_SECRET.test(name) ? join(folder, name) : [])),
  );
  return [...files, ...folders, ...loose].filter(existsSync);
}

/** Where well-known programs keep their logins. */
export function keyPlaces(): string[] {
  const under = (folder: string, names: string): string[] =>
    names.split(/\s+/).map((name) => join(folder, name));
  return [
    ...under(homedir(), KEYS_AT_HOME),
    ...under(userFolder('XDG_CONFIG_HOME', '.config'), KEYS_IN_CONFIG),
    ...under(userFolder('XDG_DATA_HOME', '.local/share'), KEYS_IN_DATA),
    ...under(userFolder('CARGO_HOME', '.cargo'), 'credentials credentials.toml config config.toml'),
    ...under(userFolder('GRADLE_USER_HOME', '.gradle'), 'gradle.properties'),
    ...named('NPM_CONFIG_USERCONFIG npm_config_userconfig'),
  ].filter((path) => existsSync(path) && !followLinks(path).startsWith('/dev/'));
}

/** The files at the top of a folder that hold credentials, to judge by their names. */
export function keysIn(folder: string): string[] {
  return namesIn(folder).flatMap((name) => {
    if (![KEY_NAME, KEY_NAME_OF_DATA, MAY_HOLD_KEY].some((pattern) => pattern.test(name))) return [];
    const path = join(folder, name);
    const text = smallText(path);
    if (MAY_HOLD_KEY.test(name)) return HOLDS_KEY.test(text.replace(/<!--.*?-->/gs, '')) ? path : [];
    return text && (KEY_NAME.test(name) || !/^#!|\0/.test(text)) ? path : [];
  });
}

function named(variables: string): string[] {
  return variables.split(' ').flatMap((name) => process.env[name] || []);
}
