import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { RunHeader } from '../results/summary.js';
import { git } from './git.js';

/** The root of the git repository that holds the folder, if one does. */
export function checkoutRoot(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : checkoutRoot(dirname(folder));
}

export async function describeCheckout(project: string): Promise<RunHeader['git']> {
  const root = checkoutRoot(project);
  if (root === undefined) return null;
  const status = await git(project, ['status', '--porcelain=v2', '--branch', '-uno']).catch(() => '');
  const revision = /^# branch\.oid ([0-9a-f]+)$/m.exec(status)?.[1];
  const branch = /^# branch\.head ([^(].*)$/m.exec(status)?.[1];
  if (!revision) return null;
  return {
    revision,
    ...(branch && { branch }),
    dirty: /^[^#]/m.test(status),
    directory: relative(root, project),
  };
}
