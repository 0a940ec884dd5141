import ignore, { type Ignore } from 'ignore';
import { ancestorsOf } from './paths.js';

/** A tree's `.gitignore` files, applied without starting git. */
export class IgnoreRules {
  private readonly byFolder = new Map<string, Ignore | undefined>();

  /** `read` gives a file's text, or `''` when there is none. */
  constructor(private readonly read: (path: string) => string) {}

  ignores(path: string): boolean {
    for (const folder of ancestorsOf(path.replace(/\/$/, '')).reverse()) {
      const found = this.rulesOf(folder)?.test(folder ? path.slice(folder.length + 1) : path);
      if (found?.ignored || found?.unignored) return found.ignored;
    }
    return false;
  }

  private rulesOf(folder: string): Ignore | undefined {
    if (!this.byFolder.has(folder)) {
      const text = this.read(folder ? `${folder}/.gitignore` : '.gitignore');
      const options = { ignorecase: false, allowRelativePaths: true };
      this.byFolder.set(folder, text ? ignore(options).add(text) : undefined);
    }
    return this.byFolder.get(folder);
  }
}
