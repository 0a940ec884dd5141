import { readlinkSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';

const MAX_LINKS = 40;

/** Whether `path` is `folder` or lies under it. Both are normalised, and both absolute or both relative. */
export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith('/') ? folder : `${folder}/`);
}

/** The folders above a relative path, outermost first. The root is `''`. */
export function ancestorsOf(path: string): string[] {
  const names = path.split('/');
  return names.map((_, count) => names.slice(0, count).join('/'));
}

/** Where the kernel would arrive. Unlike `realpath`, it follows a link whose target does not exist yet. */
export function followLinks(absolutePath: string): string {
  const remaining = absolutePath.split('/');
  let reached = '/';
  let links = 0;
  for (let name = remaining.shift(); name !== undefined; name = remaining.shift()) {
    const next = name === '..' ? dirname(reached) : join(reached, name);
    const target = links < MAX_LINKS ? linkTarget(next) : undefined;
    if (target === undefined) reached = next;
    else {
      links += 1;
      if (isAbsolute(target)) reached = '/';
      remaining.unshift(...target.split('/'));
    }
  }
  return reached;
}

function linkTarget(path: string): string | undefined {
  try {
    return readlinkSync(path);
  } catch {
    return undefined;
  }
}
