import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import { digestOf } from '../workspace/file-content.js';

export function hashOf(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 32);
}

/** A hash of the files' names and contents. */
export async function hashFiles(
  folder: string,
  paths: readonly string[],
  signal?: AbortSignal,
): Promise<string> {
  const hash = createHash('sha256');
  for (const [position, path] of [...paths].sort().entries()) {
    hash.update(`${path}\0${digestOf(join(folder, path))}\0`);
    if (position % 100 === 99) await breathe(undefined, { signal });
  }
  return hash.digest('hex');
}
