import { randomUUID } from 'node:crypto';
import {
  appendFileSync,
  chmodSync,
  closeSync,
  constants,
  copyFileSync,
  existsSync,
  fstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readlinkSync,
  renameSync,
  rmdirSync,
  symlinkSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isInside } from '../input/paths.js';
import { removeTree } from './copy.js';
import { contentOf, entryAt } from './file-content.js';
import { ancestorsOf, followLinks } from './paths.js';
import type { Template } from './template.js';

/** Paths from the folder where the agent starts, to absolute files and folders. */
export type Placements = Record<string, string>;

/** What is needed of a workspace. */
interface Place {
  root: string;
  tmp: string;
  template: Pick<Template, 'start' | 'links'>;
}

const HAS_PROC = process.platform === 'linux' && existsSync('/proc/self/fd');
/** Linux's `O_PATH`, which opens a folder whatever its permissions. */
const ONLY_PATH = HAS_PROC ? 0o10000000 : 0;
const EXCLUDE_FILE = '.git/info/exclude';
const MAX_EXCLUDE_BYTES = 10_000_000;

/**
 * Copies files into a workspace in the place of whatever is there, and keeps git from listing them. A folder is
 * laid over the one that is there. The workspace learns of them at its next look.
 */
export function putFiles(place: Place, files: Placements): void {
  const targets = targetsOf(place, files);
  for (const [path, from] of targets) inFolderOf(place, path, (at) => copy(place, followLinks(from), at));
  if (targets.length > 0) addExcludes(place, excludesFor(targets));
}

/** Files that a workspace holds for a while, for trusted commands. No git repository of theirs lists them. */
export class Loan {
  private readonly targets: [string, string][];
  private readonly folders: string[];
  private readonly ignoreFile: string;

  constructor(
    private readonly place: Place & { home: string },
    files: Placements,
  ) {
    this.targets = targetsOf(place, files);
    this.folders = [...new Set(this.targets.flatMap(([path]) => ancestorsOf(path)))]
      .map((folder) => join(place.root, folder))
      .filter((folder) => !entryAt(folder));
    this.ignoreFile = join(place.home, '.config/git/ignore');
    if (this.targets.length === 0) return;
    mkdirSync(dirname(this.ignoreFile), { recursive: true });
    appendFileSync(this.ignoreFile, excludesFor(this.targets));
  }

  /** Puts in those that are not there, as after `git clean`. */
  give(): void {
    for (const [path, from] of this.targets)
      if (!entryAt(join(this.place.root, path)))
        inFolderOf(this.place, path, (at) => copy(this.place, followLinks(from), at));
  }

  takeBack(): void {
    if (this.targets.length === 0) return;
    for (const [path] of this.targets) inFolderOf(this.place, path, removeTree);
    for (const folder of this.folders.sort().reverse())
      if (readdirSync(folder).length === 0) rmdirSync(folder);
    const text = contentOf(this.ignoreFile, MAX_EXCLUDE_BYTES)?.text;
    if (text) writeFileSync(this.ignoreFile, text.replace(excludesFor(this.targets), ''));
  }
}

/** From the root. A link that the project itself has on the way still leads where it did. */
function targetsOf({ template: { start, links } }: Place, files: Placements): [string, string][] {
  return Object.entries(files).map(([name, from]) => {
    const path = join(start, name);
    const link = ancestorsOf(path).find((folder) => Object.hasOwn(links, folder));
    const target = link === undefined ? path : join(links[link] ?? '', path.slice(link.length + 1));
    if (isInside('..', target)) throw new Error(`${name} lies outside the workspace.`);
    return [target, from];
  });
}

function excludesFor(targets: [string, string][]): string {
  return `\n${targets.map(([path]) => `/${path.replace(/[\\*?[ ]/g, '\\$&')}\n`).join('')}`;
}

function addExcludes(place: Place, lines: string): void {
  if (!entryAt(join(place.root, '.git'))?.isDirectory()) return;
  inFolderOf(place, EXCLUDE_FILE, (at) => {
    const text = entryAt(at)?.isFile() ? (contentOf(at, MAX_EXCLUDE_BYTES)?.text ?? '') : '';
    clear(place, at);
    writeFileSync(at, text + lines, { flag: 'wx' });
  });
}

function inFolderOf(place: Place, path: string, use: (at: string) => void): void {
  const descend = (folder: string, [name, ...deeper]: string[]): void =>
    within(place, folder, (held) =>
      name === undefined ? use(join(held, basename(path))) : descend(join(held, name), deeper),
    );
  descend(place.root, dirname(path) === '.' ? [] : dirname(path).split('/'));
}

/**
 * Makes the path a real folder, and holds it open. We write with more rights than the agent has, and a process
 * of its own may swap the folder for a link at any moment: on Linux, `held` leads to the folder all the same.
 */
function within(place: Place, folder: string, use: (held: string) => void): void {
  const found = entryAt(folder);
  if (!found?.isDirectory()) {
    clear(place, folder);
    mkdirSync(folder);
  } else if (!HAS_PROC) chmodSync(folder, found.mode | 0o700);
  const handle = openSync(folder, ONLY_PATH | constants.O_DIRECTORY | constants.O_NOFOLLOW);
  try {
    const held = HAS_PROC ? `/proc/self/fd/${handle}` : folder;
    const { mode } = fstatSync(handle);
    if (~mode & 0o700) chmodSync(held, mode | 0o700);
    use(held);
  } finally {
    closeSync(handle);
  }
}

/** A folder is moved away, to go with the next reset: removing it now could be led through a link. */
function clear(place: Place, path: string): void {
  const found = entryAt(path);
  // Only a folder that can be written to can be moved.
  if (found?.isDirectory()) within(place, path, () => renameSync(path, join(place.tmp, randomUUID())));
  else if (found) unlinkSync(path);
}

function copy(place: Place, from: string, to: string): void {
  const source = entryAt(from);
  if (source?.isDirectory()) {
    within(place, to, (held) => {
      for (const name of readdirSync(from)) copy(place, join(from, name), join(held, name));
    });
    return;
  }
  clear(place, to);
  if (source?.isSymbolicLink()) symlinkSync(readlinkSync(from), to);
  else copyFileSync(from, to, constants.COPYFILE_EXCL);
}
