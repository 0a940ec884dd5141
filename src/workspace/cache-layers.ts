import { existsSync, mkdirSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { removeTree } from './copy.js';

/**
 * Lays `upper` over each real cache, at `view`. A file system that cannot hold an upper layer, such as a
 * container's, gives way to memory. Where that fails too, `view` stays an empty folder.
 */
export const MOUNT_LAYERS = `lay() { mount -n -t overlay -o "userxattr,lowerdir=$lower,upperdir=$1/upper,workdir=$1/work" overlay view; }
for folder in */; do
  cd "$folder" || continue
  if [ -e start ]; then lower=start:real; else lower=real; fi
  lay . || { mount -n -t tmpfs tmpfs work && mkdir work/upper work/work && lay work; }
  cd ..
done 2>/dev/null`;

/** What one trial writes to the machine's package caches. The caches themselves are only read. */
export class CacheLayers {
  constructor(
    readonly folder: string,
    private readonly caches: readonly string[],
  ) {}

  /** Each folder that the sandbox shows, with the cache whose place it takes. */
  get views(): [string, string][] {
    return this.caches.map((cache, position) => [join(this.folder, `${position}`, 'view'), cache]);
  }

  /** Forgets all writes but those that were saved in `start`. */
  renew(start: string | undefined): void {
    removeTree(this.folder);
    mkdirSync(this.folder, { recursive: true });
    for (const [position, cache] of this.caches.entries()) {
      const own = join(this.folder, `${position}`);
      for (const name of ['upper', 'work', 'view']) mkdirSync(join(own, name), { recursive: true });
      // Links, since mount options cannot hold every path.
      symlinkSync(cache, join(own, 'real'));
      if (start && existsSync(start)) symlinkSync(join(start, `${position}`), join(own, 'start'));
    }
  }

  /** Only when nothing has them mounted. */
  saveIn(start: string): void {
    mkdirSync(start, { recursive: true });
    for (const position of this.caches.keys())
      renameSync(join(this.folder, `${position}`, 'upper'), join(start, `${position}`));
  }
}
