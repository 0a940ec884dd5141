import { type Stats, statSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';

/** Undefined for whatever cannot be reached: a missing path, a file used as a folder, a loop of links. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** With forward slashes on every platform. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, '/');
}

/** True also for the folder itself. */
export function isInside(folder: string, path: string): boolean {
  const route = pathFrom(folder, path);
  return route !== '..' && !route.startsWith('../') && !isAbsolute(route);
}
