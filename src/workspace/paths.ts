import { lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';

const MAX_LINKS = 40;

/** Git ignores these, yet a project's tests need them. */
const DEPENDENCY_FOLDERS = new Set(['node_modules', '.venv', 'venv', 'vendor', 'bower_components', '.yarn']);

export function isDependencyFolder(path: string): boolean {
  return DEPENDENCY_FOLDERS.has(basename(path));
}

/** The folders above a relative path, outermost first. The root is `''`. */
export function ancestorsOf(path: string): string[] {
  const names = path.split('/');
  return names.map((_, count) => names.slice(0, count).join('/'));
}

/** Where the kernel would arrive. Unlike `realpath`, it follows a link whose target does not exist yet. */
export function followLinks(absolutePath: string): string {
  return walk(absolutePath).reached;
}

/** The path, unless a link is among the folders above it. */
export function unlinked(path: string): string | undefined {
  return followLinks(dirname(path)) === dirname(path) ? path : undefined;
}

/** As `followLinks` for what exists, and undefined for all else. */
export function realPath(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

/** As `followLinks`, where some folders are shown at other paths: `mounted` gives the real place of each step. */
export function followMounts(absolutePath: string, mounted: (step: string) => string): string {
  return walk(absolutePath, mounted).reached;
}

/** The links that the kernel would pass, each with its target. */
export function linksOnTheWay(absolutePath: string): [string, string][] {
  return walk(absolutePath).links;
}

function walk(
  absolutePath: string,
  mounted = (step: string): string => step,
): { reached: string; links: [string, string][] } {
  const remaining = absolutePath.split('/');
  let reached = '/';
  const links: [string, string][] = [];
  for (let name = remaining.shift(); name !== undefined; name = remaining.shift()) {
    const next = name === '..' ? dirname(reached) : mounted(join(reached, name));
    const target = links.length < MAX_LINKS ? linkTarget(next) : undefined;
    if (target === undefined) reached = next;
    else {
      links.push([next, target]);
      if (isAbsolute(target)) reached = '/';
      remaining.unshift(...target.split('/'));
    }
  }
  return { reached, links };
}

export function linkTarget(path: string): string | undefined {
  try {
    // Throwing for each step that is no link would take most of the time.
    return lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ? readlinkSync(path) : undefined;
  } catch {
    return undefined;
  }
}
