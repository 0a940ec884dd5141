import { coversPath, foldersAbove, isGlob } from '../paths.js';

export interface KnownFile {
  /** The agent made it. */
  own: boolean;
  /** Its path before any move. */
  origin: string;
  /** Where it was last copied to. */
  copy?: string;
  wasRead?: boolean;
}

/** The files that a session has shown to exist so far. */
export class KnownFiles {
  private readonly files = new Map<string, KnownFile>();
  private readonly folders = new Map<string, Set<string>>();

  get(path: string): KnownFile | undefined {
    return this.files.get(path);
  }

  /** It holds a known file, or once did. */
  isFolder(path: string): boolean {
    return this.folders.has(path);
  }

  set(path: string, file: KnownFile): void {
    this.files.set(path, file);
    for (const folder of holdersOf(path)) {
      this.delete(folder);
      this.folders.set(folder, (this.folders.get(folder) ?? new Set<string>()).add(path));
    }
  }

  delete(path: string): void {
    if (this.files.delete(path)) for (const folder of holdersOf(path)) this.folders.get(folder)?.delete(path);
  }

  /** The file of that name, or those in that folder, or those that match that glob. */
  at(path: string): string[] {
    if (this.files.has(path)) return [path];
    if (!isGlob(path)) return [...(this.folders.get(path) ?? [])];
    const base = holdersOf(path).find((folder) => !isGlob(folder)) ?? '.';
    // To compile a glob costs far more than to look for its plain ends, which most files lack.
    const [start = '', end = ''] = [/^[\w./-]*/, /[\w.-]*$/].map((part) => part.exec(path)?.[0]);
    const likely = [...(this.folders.get(base) ?? [])].filter(
      (file) => file.startsWith(start) && file.includes(end),
    );
    return likely.length > 0 ? likely.filter(coversPath(path)) : [];
  }
}

function holdersOf(path: string): string[] {
  return path.startsWith('/') || path === '.' ? foldersAbove(path) : [...foldersAbove(path), '.'];
}
