import { existsSync, mkdirSync, mkdtempSync } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { InputError, messageOf } from '../../input/problem.js';

export function userCacheFolder(): string {
  const standard = process.platform === 'darwin' ? 'Library/Caches' : '.cache';
  return resolve(process.env.XDG_CACHE_HOME || join(homedir(), standard), 'opencode-eval');
}

export function cacheProblem(cache: string, cause: string): InputError {
  return new InputError(
    `The cache folder ${cache} cannot be used: ${cause}.\nSet XDG_CACHE_HOME to a folder in which you can write files and run them.`,
  );
}

/** Lends an empty folder of the cache. */
export async function withDraft<T>(cache: string, use: (draft: string) => Promise<T>): Promise<T> {
  let draft: string;
  try {
    mkdirSync(cache, { recursive: true });
    draft = mkdtempSync(join(cache, 'partial-'));
  } catch (error) {
    throw cacheProblem(cache, messageOf(error));
  }
  try {
    return await use(draft);
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

/** Builds the folder elsewhere and renames it, so that two runs at once both end with a whole one. */
export async function cachedFolder(
  cache: string,
  folder: string,
  build: (draft: string) => Promise<string>,
): Promise<string> {
  if (existsSync(folder)) return folder;
  try {
    await withDraft(cache, async (draft) => {
      const built = await build(draft);
      await mkdir(dirname(folder), { recursive: true });
      await rename(built, folder);
    });
  } catch (error) {
    if (!existsSync(folder)) throw error;
  }
  return folder;
}
