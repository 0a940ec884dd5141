import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import * as z from 'zod';
import { InputError, messageOf } from '../../input/problem.js';
import { BUILT_IN_PACKAGES } from '../project/plugin-versions.js';
import { cachedFolder } from './cache.js';
import { type NpmContext, npm } from './npm.js';
import type { Major } from './releases.js';

const PLUGIN_PACKAGE = '@opencode-ai/plugin';
const INSTALL =
  'install --include=optional --include=peer --package-lock-only=false --no-audit --no-fund'.split(' ');
const versions = z.record(z.string(), z.string()).default({});
const manifest = z.object({ dependencies: versions, devDependencies: versions });

/** What `provideInstall` and OpenCode add to a config folder. */
export const INSTALL_FILES = ['/.opencode/package-lock.json', '/.opencode/.gitignore'];

/** OpenCode runs `npm install` in every config folder, and waits for it, unless the folder looks like this. */
export function satisfiedInstall(folder: string, names: string[]): void {
  const dependencies = Object.fromEntries([PLUGIN_PACKAGE, ...names].map((name) => [name, '*']));
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  writeFileSync(join(folder, 'package-lock.json'), JSON.stringify({ packages: { '': { dependencies } } }));
}

function declaredPackages(folder: string): Record<string, string> {
  const path = join(folder, 'package.json');
  if (!existsSync(path)) return {};
  try {
    const { dependencies, devDependencies } = manifest.parse(
      JSON.parse(readFileSync(path, 'utf8').trimStart()),
    );
    return { ...devDependencies, ...dependencies };
  } catch (error) {
    throw new InputError([{ file: '.opencode/package.json', line: 1, message: messageOf(error) }]);
  }
}

function importsPluginPackage(folder: string): boolean {
  const files = globSync('**/*.{js,mjs,ts,mts}', {
    cwd: folder,
    absolute: true,
    ignore: ['**/node_modules'],
  });
  return files.some((file) =>
    /["'](@opencode-ai\/|zod["'/])/.test(
      readFileSync(file, 'utf8').replace(/\bimport\s+type\s[^"']*["'][^"']*/g, ''),
    ),
  );
}

/**
 * Gives a config folder what its tools and plugins import, installed once for all workspaces and runs.
 * Resolves with true, and installs nothing, when the user's own `node_modules` at `existing` will serve.
 */
export async function provideInstall(
  folder: string,
  { version, major = 1, existing }: { version: string; major?: Major; existing: string | undefined },
  context: NpmContext,
): Promise<boolean> {
  if (!existsSync(folder)) return false;
  const declared = declaredPackages(folder);
  const lockPath = join(folder, 'package-lock.json');
  const lock = existsSync(lockPath) ? readFileSync(lockPath, 'utf8') : undefined;
  if (major === 2) return provideDeclared(folder, { declared, lock, existing }, context);
  const names = [...new Set([PLUGIN_PACKAGE, ...Object.keys(declared)])];
  const isNeeded = names.length > 1 || importsPluginPackage(folder);
  const existingServes =
    isNeeded && existing !== undefined && names.every((name) => existsSync(join(existing, name)));
  if (isNeeded && !existingServes && !existsSync(join(folder, 'node_modules'))) {
    // Not every version of OpenCode has a package of the same number.
    const dependencies = { [PLUGIN_PACKAGE]: `<=${version}`, ...declared };
    const installed = await installPackages({ dependencies }, lock, folder, context);
    symlinkSync(join(installed, 'node_modules'), join(folder, 'node_modules'));
  }
  ignoreInstall(folder);
  satisfiedInstall(folder, names);
  if (lock && names.every((name) => lock.includes(`"${name}":`))) writeFileSync(lockPath, lock);
  return existingServes;
}

/** Version 2 installs nothing, so this stands for the `npm install` that a person runs in the folder. */
async function provideDeclared(
  folder: string,
  {
    declared,
    lock,
    existing,
  }: { declared: Record<string, string>; lock: string | undefined; existing: string | undefined },
  context: NpmContext,
): Promise<boolean> {
  // Version 1 writes its own package into the manifest of every folder that it has loaded.
  const isWanted = ([name]: [string, string]): boolean =>
    name === PLUGIN_PACKAGE ? importsPluginPackage(folder) : name !== '@opencode/plugin';
  const dependencies = Object.fromEntries(Object.entries(declared).filter(isWanted));
  const names = Object.keys(dependencies).filter((name) => !BUILT_IN_PACKAGES.includes(name));
  const existingServes = existing !== undefined && names.every((name) => existsSync(join(existing, name)));
  if (names.length === 0) return existingServes && importsPluginPackage(folder);
  if (!existingServes && !existsSync(join(folder, 'node_modules'))) {
    const installed = await installPackages({ dependencies }, lock, folder, context);
    symlinkSync(join(installed, 'node_modules'), join(folder, 'node_modules'));
  }
  ignoreInstall(folder);
  return existingServes;
}

function ignoreInstall(folder: string): void {
  if (!existsSync(join(folder, '.gitignore'))) writeFileSync(join(folder, '.gitignore'), 'node_modules\n');
}

function installPackages(
  manifest: object,
  lock: string | undefined,
  settingsFrom: string,
  context: NpmContext,
): Promise<string> {
  const { cache, signal } = context;
  const files = { 'package.json': JSON.stringify(manifest), ...(lock && { 'package-lock.json': lock }) };
  const name = createHash('sha256').update(JSON.stringify(files)).digest('hex').slice(0, 16);
  return cachedFolder(cache, join(packagesFolder(cache), name), async (folder) => {
    if (lock) writeFileSync(join(folder, 'package-lock.json'), lock);
    await npm({ args: INSTALL, folder, manifest, settingsFrom }, context);
    return folder;
  }).catch((error: unknown) => {
    signal.throwIfAborted();
    throw new InputError(
      `The packages of the project's tools and plugins could not be installed. ${messageOf(error)}`,
    );
  });
}

export function packagesFolder(cache: string): string {
  return join(cache, 'packages');
}
