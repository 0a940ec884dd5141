import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import compare from 'semver/functions/compare.js';
import { InputError, messageOf } from '../../input/problem.js';
import { findOnPath, isExecutable } from '../../process/search-path.js';
import { withDraft } from './cache.js';
import { type NpmContext, npm } from './npm.js';
import { packageFile, packageFolder } from './package-file.js';
import { assertSupported, opencodePackage, thisPlatform } from './platform.js';

export { userCacheFolder } from './cache.js';

export const PINNED_VERSION = '1.19.5';
const RIPGREP_VERSION = '1.18.0';

/** Of the pinned version. Other packages are checked against the hash that the registry lists. */
const PINNED_INTEGRITY: Record<string, string> = {
  'opencode-linux-x64':
    'sha512-i1qh7VooLGML9xX6ud93y0JA8j/1aPeDYRKjsmYXrJX1TjIWHgBBMkEbEJPZthpWbsJg//XfBgR6Kb7+NPaJiQ==',
  'opencode-linux-x64-baseline':
    'sha512-9kA+st3XXtCXMPx5f3Ld1u19uoHTO2u2Btt8a2cqhJ4GIqVbD1mXLevj3LHFEmtuQoFGk+UstGnl38sCqXj5sQ==',
  'opencode-linux-x64-musl':
    'sha512-y6nUbH3ViajN37KaVVy0/KnWv/i48Bx5QPv9Ul9ONJya1ossV7CHVb+ZNFc61M5GqlVtjCvZV7T0eBMqhJG7mg==',
  'opencode-linux-arm64':
    'sha512-u2HFRI6v1nNMVKiV34An8XrGBxJeZ+RCg2tYu3SqlGODKqKsr5RoEbaX1tnsfGb+rETh9AJVX9kS8dSZXPufsA==',
};

export interface InstallRequest extends NpmContext {
  version?: string | undefined;
  path?: string | undefined;
  onStatus?: (message: string) => void;
}

export interface Installation {
  binary: string;
  /** The newest that a project's plugins may get of OpenCode's own packages. */
  packagesVersion: string;
  /** The folder of the ripgrep that we installed, when the machine has none. */
  ripgrepFolder?: string | undefined;
  warning?: string | undefined;
}

export async function install(request: InstallRequest): Promise<Installation> {
  assertSupported(thisPlatform());
  if (request.path && !isExecutable(request.path))
    throw new InputError(
      `opencode-path: ${request.path} is not an executable file. Name OpenCode's binary, or leave the setting out.`,
    );
  const ripgrep = ripgrepFor(request);
  // Awaited after a failure too, so that it leaves no half of an install in the cache.
  const binary = request.path ?? (await installOpenCode(request).finally(() => ripgrep));
  const packagesVersion = /^\d+\.\d+\.\d+$/.exec(request.version ?? '')?.[0] ?? PINNED_VERSION;
  return { binary, packagesVersion, ...(await ripgrep) };
}

async function installOpenCode(request: InstallRequest): Promise<string> {
  const name = opencodePackage(thisPlatform());
  const version = await exactVersion(name, request);
  const isPinned = version === PINNED_VERSION;
  const integrity = isPinned ? PINNED_INTEGRITY[name] : undefined;
  const file = { name, version, path: 'bin/opencode', isPinned, integrity };
  if (!existsSync(packageFolder(file, request.cache))) request.onStatus?.(`Installing OpenCode ${version}`);
  return packageFile(file, request).catch(failureTo(version, request));
}

function failureTo(version: string, { signal }: InstallRequest): (error: unknown) => never {
  return (error) => {
    signal.throwIfAborted();
    throw new InputError(`OpenCode ${version} could not be installed. ${messageOf(error)}`);
  };
}

async function exactVersion(name: string, request: InstallRequest): Promise<string> {
  const wanted = (request.version ?? PINNED_VERSION).replace(/^v(?=\d)/, '');
  if (/^\d+\.\d+\.\d+(-[\w.-]+)?$/.test(wanted)) return wanted;
  if (!/^[\w^~<>=*][\w^~<>=*. -]*$/.test(wanted))
    throw new InputError(`opencode-version: "${wanted}" is not a version, a range or a tag.`);
  const args = ['view', `${name}@${wanted}`, 'version'];
  const listed = await withDraft(request.cache, (folder) => npm({ args, folder }, request)).catch(
    failureTo(wanted, request),
  );
  const versions = listed.match(/\d+\.\d+\.\d+[\w.-]*/g) ?? [];
  const newest = versions.sort(compare).at(-1);
  if (!newest) throw new InputError(`opencode-version: no version of ${name} matches "${wanted}".`);
  return newest;
}

/** Without ripgrep the tools `glob` and `grep` fail, unless OpenCode can download it. */
async function ripgrepFor(request: InstallRequest): Promise<Pick<Installation, 'ripgrepFolder' | 'warning'>> {
  if (findOnPath('rg')) return {};
  const name = `@vscode/ripgrep-${process.platform}-${process.arch}`;
  const file = { name, version: RIPGREP_VERSION, path: 'bin/rg', isPinned: true };
  try {
    return { ripgrepFolder: dirname(await packageFile(file, request)) };
  } catch (error) {
    return { warning: `ripgrep could not be installed, so glob and grep may fail. ${messageOf(error)}` };
  }
}
