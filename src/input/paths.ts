import { type Dirent, readdirSync, type Stats, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, relative, resolve, sep } from 'node:path';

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

/** None for what is no folder, or cannot be listed. */
export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** As it reads on another machine too: from the home folder where it lies in that, else from `folder`. */
export function portablePath(path: string, folder: string): string {
  return isInside(homedir(), path) ? `~/${pathFrom(homedir(), path)}` : pathFrom(folder, path);
}

/** True also for the folder itself. Both are normalised, and both absolute or both relative. `.` holds all. */
export function isInside(folder: string, path: string): boolean {
  if (path === folder || folder === '.') return true;
  const isSeparator = (character: string | undefined): boolean => character === '/' || character === sep;
  return path.startsWith(folder) && (isSeparator(path[folder.length]) || isSeparator(folder.at(-1)));
}

/** Where a path in a case may lie: from the case's folder, then from each folder above it up to the project. */
export function placesOf(path: string, caseFolder: string, project: string): string[] {
  const folders = [caseFolder];
  for (let folder = caseFolder; folder !== project && folder !== dirname(folder); ) {
    folder = dirname(folder);
    folders.push(folder);
    if (!isInside(project, folder)) break;
  }
  return [...folders, project].map((folder) => resolve(folder, path.replaceAll('\\', '/')));
}
