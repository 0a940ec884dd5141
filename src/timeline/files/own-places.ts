import { posix } from 'node:path';
import { foldersAbove, isTemporary } from '../paths.js';

/** The names by which a path may be a tool's usual output: `dist/a.js`, `src/__pycache__`, `a.pyc`. */
export function outputNames(path: string): string[] {
  const segments = path.replace(/(?:\/\*+)+$/, '').split('/');
  return [segments[0] ?? '', segments.at(-1) ?? '', `*${posix.extname(path)}`];
}

/** Where files are the agent's although no call names them. */
export class OwnPlaces {
  /** Each folder that it made, to whether all in it is its own. */
  private readonly folders = new Map<string, boolean>();
  private readonly generated = new Set<string>();

  constructor(private readonly root: string | undefined) {}

  made(path: string, surelyNew: boolean): void {
    if (path !== '.' && !this.folders.get(path)) this.folders.set(path, surelyNew);
  }

  /** A lock file is the project's, whoever wrote it last. */
  generates(names: readonly string[]): void {
    for (const name of names) if (!name.includes('lock')) this.generated.add(name);
  }

  /** A file of the user's has come to lie there. */
  shares(path: string): void {
    for (const folder of foldersAbove(path)) if (this.folders.has(folder)) this.folders.set(folder, false);
  }

  isMade(path: string): boolean {
    return this.folders.has(path);
  }

  holds(path: string): boolean {
    return (
      isTemporary(path, this.root) ||
      [path, ...foldersAbove(path)].some((folder) => this.folders.get(folder)) ||
      outputNames(path).some((name) => this.generated.has(name))
    );
  }
}
