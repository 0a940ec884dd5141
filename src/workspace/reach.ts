import { readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { isInside } from '../input/paths.js';
import { entryAt } from './file-content.js';
import { followLinks, followMounts } from './paths.js';
import type { Shell } from './shell.js';

/** What a path means to the sandboxed shell, so that the file tools can mean the same by it. */
export class Reach {
  constructor(private readonly shell: Pick<Shell, 'workspace' | 'policy' | 'further' | 'layers'>) {}

  get isConfined(): boolean {
    return this.shell.policy.visibility !== undefined;
  }

  /** The path by which OpenCode, which runs outside the sandbox, gets to the same place. */
  outside(path: string): string {
    if (!this.isConfined || process.platform !== 'linux') return path;
    const { directory, tmp } = this.shell.workspace;
    const whole = resolve(directory, path);
    const place = followMounts(whole, (step) => this.mounted(step));
    if (place === '/tmp') return tmp;
    return place === followLinks(whole) ? path : place;
  }

  /** What the shell has made beside the workspace, such as a git work tree. */
  beside(): string[] {
    const { folder } = this.shell.workspace;
    return this.isConfined ? readdirSync(folder).map((name) => join(folder, name)) : [];
  }

  /** It lies in the checkout, the suite, another workspace or another program's private temporary folder. */
  isForeign(path: string): boolean {
    const place = followLinks(this.outside(path));
    const top = /^\/tmp\/[^/]+/.exec(place)?.[0];
    const { workspace, policy } = this.shell;
    // OpenCode takes `~` in a command line for its own home.
    if ([workspace.folder, `${policy.inherited.HOME}`].some((own) => isInside(own, place))) return false;
    return policy.hidden.some((folder) => isInside(folder, place)) || (top !== undefined && isPrivate(top));
  }

  private mounted(step: string): string {
    const { workspace, policy, further } = this.shell;
    const { alias } = workspace.template;
    if (step === alias?.path) return join(workspace.root, alias.of);
    if (!/^\/tmp\/[^/]+$/.test(step)) return this.shell.layers.locate(step);
    const { readable = [], caches = [] } = policy.visibility ?? {};
    const known = [...policy.hidden, ...readable, ...caches, ...further, homedir()];
    const own = join(workspace.tmp, step.slice('/tmp'.length));
    return known.some((path) => isInside(step, path)) || (isPrivate(step) && !entryAt(own)) ? step : own;
  }
}

/** As `mktemp -d` makes it. Nobody names such a folder by chance. */
function isPrivate(path: string): boolean {
  const stats = entryAt(path);
  return stats?.isDirectory() === true && (stats.mode & 0o077) === 0;
}
