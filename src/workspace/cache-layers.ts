import { existsSync, mkdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { isInside } from '../input/paths.js';
import { copyEntry, removeTree } from './copy.js';
import { entryAt, namesIn } from './file-content.js';
import type { Visibility } from './visibility.js';

/**
 * Lays `upper` over each real cache, at `view`. A file system that cannot hold an upper layer, such as a
 * container's, gives way to memory. Where that fails too, `view` stays an empty folder.
 */
export const MOUNT_LAYERS = `lay() { mount -n -t overlay -o "userxattr,lowerdir=$lower,upperdir=$1/upper,workdir=$1/work" overlay view && echo "$$ $1" >laid; }
for folder in */; do
  [ -e "$folder/real" ] && cd "$folder" || continue
  lower=real
  for layer in cover start; do [ -e $layer ] && lower=$layer:$lower; done
  lay . || { mount -n -t tmpfs tmpfs work && mkdir work/upper work/work && lay work; }
  cd ..
done 2>/dev/null`;

/** What one trial writes to the machine's package caches. The caches themselves are only read. */
export class CacheLayers {
  private readonly caches: readonly string[];
  private readonly withheld: readonly string[];
  private start: string | undefined;

  /** `owner` is the workspace's folder. */
  constructor(
    readonly folder: string,
    view: Pick<Visibility, 'caches' | 'withheld'> | undefined,
    private readonly owner = '',
  ) {
    this.caches = view?.caches ?? [];
    this.withheld = view?.withheld ?? [];
  }

  /** Each folder that the sandbox shows, with the path at which it does. */
  get views(): [string, string][] {
    const views = this.caches.map((cache, position): [string, string] => [
      this.part(position, 'view'),
      cache,
    ]);
    const maker = this.start && readFileSync(join(this.start, 'owner'), 'utf8');
    // What a set-up installs, as in `~/.local/bin`, names the workspace in which it ran.
    return maker && maker !== this.owner ? [...views, [this.owner, maker]] : views;
  }

  get areLaid(): boolean {
    return this.caches.every((_, position) => existsSync(this.part(position, 'laid')));
  }

  /** The folders with what the trial and its set-up wrote. */
  get written(): string[] {
    return this.caches.flatMap((_, position) => this.writtenOver(position));
  }

  /** Where a path in a cache lies for a process outside the sandbox. */
  locate(path: string): string {
    const position = this.caches.findIndex((cache) => isInside(cache, path));
    if (position < 0) return path;
    const inCache = relative(`${this.caches[position]}`, path);
    const own = this.writtenOver(position).map((layer) => join(layer, inCache));
    return own.find((each) => entryAt(each) && !(entryAt(each)?.isDirectory() && entryAt(path))) ?? path;
  }

  /** Forgets all writes but those that were saved in `start`. */
  renew(start: string | undefined): void {
    this.start = start && existsSync(start) ? start : undefined;
    removeTree(this.folder);
    mkdirSync(this.folder, { recursive: true });
    for (const [position, cache] of this.caches.entries()) {
      for (const name of ['upper', 'work', 'view']) mkdirSync(this.part(position, name), { recursive: true });
      // Links, since mount options cannot hold every path.
      symlinkSync(cache, this.part(position, 'real'));
      symlinkSync(this.coverOf(position, cache), this.part(position, 'cover'));
      if (!this.start) continue;
      symlinkSync(join(this.start, `${position}`), this.part(position, 'start'));
      copyTree(join(this.start, `${position}.plain`), this.part(position, 'view'));
    }
  }

  /** Copies the layers that lie in memory, which end with their process table. What they deleted comes back. */
  keepMemory(): void {
    for (const position of this.caches.keys()) {
      const laid = this.part(position, 'laid');
      const [mounter, place] = existsSync(laid) ? readFileSync(laid, 'utf8').trim().split(' ') : [];
      if (place === 'work')
        copyTree(`/proc/${mounter}/root${this.part(position, 'work/upper')}`, this.part(position, 'upper'));
    }
  }

  /** Only when nothing has them mounted. */
  saveIn(start: string): void {
    mkdirSync(start, { recursive: true });
    writeFileSync(join(start, 'owner'), this.owner);
    for (const position of this.caches.keys()) {
      renameSync(this.part(position, 'upper'), join(start, `${position}`));
      renameSync(this.part(position, 'view'), join(start, `${position}.plain`));
    }
  }

  private part(position: number, name: string): string {
    return join(this.folder, `${position}`, name);
  }

  private writtenOver(position: number): string[] {
    const own = ['upper', 'view'].map((name) => this.part(position, name));
    return this.start ? [...own, join(this.start, `${position}`)] : own;
  }

  /**
   * A layer that blanks what is withheld, and leaves the program free to write there anew. A folder would be
   * merged with the real one, so a link to an empty one takes its place.
   */
  private coverOf(position: number, cache: string): string {
    const cover = `${this.folder}.covers/${position}`;
    if (existsSync(cover)) return cover;
    for (const path of this.withheld.filter((each) => isInside(cache, each))) {
      const place = join(cover, relative(cache, path));
      mkdirSync(dirname(place), { recursive: true });
      if (entryAt(path)?.isDirectory()) {
        mkdirSync(`${place}.own`);
        symlinkSync(`${basename(place)}.own`, place);
      } else writeFileSync(place, '');
    }
    return cover;
  }
}

function copyTree(from: string, to: string): void {
  for (const name of namesIn(from)) {
    copyEntry(join(from, name), join(to, name));
    if (entryAt(join(from, name))?.isDirectory()) copyTree(join(from, name), join(to, name));
  }
}
