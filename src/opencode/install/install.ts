import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import compare from 'semver/functions/compare.js';
import { InputError, messageOf } from '../../input/problem.js';
import { findOnPath, isExecutable } from '../../process/search-path.js';
import { majorOfBinary } from './binary-version.js';
import { withDraft } from './cache.js';
import { type NpmContext, npm } from './npm.js';
import { packageFile, packageFolder } from './package-file.js';
import { assertSupported, opencodePackage, thisPlatform } from './platform.js';
import { type Major, majorsOf, PINNED_INTEGRITY, PINNED_VERSIONS, wantedVersion } from './releases.js';

export { userCacheFolder } from './cache.js';

const RIPGREP_VERSION = '1.18.0';

export interface InstallRequest extends NpmContext {
  version?: string | undefined;
  path?: string | undefined;
  /** Taken where neither `version` nor `path` decides. Default: 1. */
  preferred?: Major | undefined;
  /** What the program at `path` may see. Default: `environment`. */
  pathEnvironment?: Record<string, string>;
  onStatus?: (message: string) => void;
}

export interface Installation {
  binary: string;
  major: Major;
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
  const major = await majorFor(request);
  const ripgrep = ripgrepFor(request);
  // Awaited after a failure too, so that it leaves no half of an install in the cache.
  const binary = request.path ?? (await installOpenCode(major, request).finally(() => ripgrep));
  const exact = /^\d+\.\d+\.\d+$/.exec(request.version ?? '')?.[0];
  const packagesVersion = exact && majorsOf(exact).includes(major) ? exact : PINNED_VERSIONS[major];
  return { binary, major, packagesVersion, ...(await ripgrep) };
}

async function majorFor(request: InstallRequest): Promise<Major> {
  const { path, version, preferred = 1, pathEnvironment: environment = request.environment } = request;
  const [first = preferred, second] = majorsOf(version);
  const told = path ? await majorOfBinary(path, { ...request, environment }) : undefined;
  return told ?? (second ? preferred : first);
}

async function installOpenCode(major: Major, request: InstallRequest): Promise<string> {
  const name = opencodePackage(thisPlatform(), major);
  const version = await exactVersion(name, wantedVersion(request.version, major), request);
  const isPinned = version === PINNED_VERSIONS[major];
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

async function exactVersion(name: string, wanted: string, request: InstallRequest): Promise<string> {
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
