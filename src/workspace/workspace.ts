import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { isInside } from '../input/paths.js';
import { InputError } from '../input/problem.js';
import { REPOSITORY_COPY } from '../timeline/repository-copy.js';
import { ChangeLog, type Patch } from './changes.js';
import { copyAsOwn, copyContents, copyEntry, emptyFolder, isReadOnly, removeTree } from './copy.js';
import { entryAt } from './file-content.js';
import { ancestorsOf, followLinks, unlinked } from './paths.js';
import { StartState } from './start-state.js';
import { GIT_USER, type Template } from './template.js';
import { EVERYTHING, only, type Scope, TreeIndex } from './tree-index.js';

/** A folder in which trials run one after another, each from the state of a template. */
export class Workspace {
  /** The root of its repository. */
  readonly root: string;
  /** Where the agent starts, and with it every path that is given or reported. */
  readonly directory: string;
  /** The shell's own temporary and home folders. */
  readonly tmp: string;
  readonly home: string;
  /** What we keep for it, where the agent cannot write. */
  readonly records: string;
  /** What a case's set-up has made of the template. */
  private start: StartState | undefined;
  /** Holds the first state of files that belong to this workspace alone. */
  private readonly additions: string;
  private index!: TreeIndex;
  private log!: ChangeLog;
  private readonly touched = new Set<string>();
  /** Dependency folders whose copies had to be made writable. */
  private readOnly: string[] = [];
  private readonly added = new Set<string>();

  private constructor(
    readonly folder: string,
    public template: Template,
  ) {
    this.root = join(folder, template.start ? REPOSITORY_COPY : 'project');
    this.directory = join(this.root, template.start);
    this.tmp = join(folder, 'tmp');
    this.home = join(folder, 'home');
    this.records = `${folder}.records`;
    this.additions = join(this.records, 'additions');
  }

  static async create(folder: string, template: Template): Promise<Workspace> {
    const workspace = new Workspace(folder, template);
    for (const path of [workspace.root, workspace.tmp, workspace.home]) mkdirSync(path, { recursive: true });
    await workspace.load(template);
    return workspace;
  }

  /** Replaces all that the workspace holds. Its path stays, and with it what OpenCode has loaded. */
  async load(template: Template): Promise<void> {
    this.template = template;
    this.start = undefined;
    emptyFolder(this.root);
    await copyContents(template.directory, this.root);
    const dependencies = [...template.dependencies].filter(([, from]) => entryAt(from)?.isDirectory());
    for (const [path, from] of dependencies) await copyAsOwn(from, join(this.root, path));
    for (const path of template.withheld) removeTree(join(this.root, path));
    this.readOnly = dependencies.map(([, from]) => from).filter(isReadOnly);
    if (entryAt(this.additions)) await copyContents(this.additions, this.root);
    this.index = new TreeIndex(this.root);
    this.index.scan(EVERYTHING);
    this.resetSurroundings();
    this.forget();
  }

  /** Keeps all that was done since the template in `folder`, and makes it the start. */
  saveStart(folder: string): { state: StartState; changed: string[] } {
    this.remainingChanges(true);
    if (this.index.incomplete)
      throw new Error('The setup left files that cannot be read, or whose names are not UTF-8.');
    const saved = { changed: this.log.changedPaths(), state: new StartState(folder, this, this.touched) };
    this.start = saved.state;
    this.forget();
    return saved;
  }

  /** Turns a workspace that was just reset to another start. */
  startFrom(start: StartState | undefined): void {
    if (start === this.start) return;
    for (const path of [...(this.start?.paths ?? []), ...(start?.paths ?? [])]) this.touched.add(path);
    this.start = start;
    this.restoreTouched();
  }

  /** Writes a case's own files. They count as the start, not as the agent's changes. */
  write(files: Record<string, string>): void {
    const written: string[] = [];
    for (const [name, text] of Object.entries(files)) {
      const path = this.locate(name);
      if (!isInside(this.root, path)) throw new InputError(`files: ${name} leads out of the workspace.`);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
      written.push(relative(this.root, path));
      this.log.startWith(relative(this.root, path), text);
    }
    if (written.length > 0) this.scan(only(written));
  }

  /** Makes the new files part of every trial's start, such as the log folder that a plugin made as it loaded. */
  keepAdditions(except: readonly string[]): void {
    const left = new Set(except.map((name) => relative(this.root, this.locate(name))));
    const leftFolders = new Set([...left].flatMap(ancestorsOf));
    for (const path of [...this.touched].sort()) {
      const origin = this.originOf(path);
      if (origin === undefined || entryAt(origin) || left.has(path) || leftFolders.has(path)) continue;
      mkdirSync(dirname(join(this.additions, path)), { recursive: true });
      if (entryAt(join(this.root, path))) copyEntry(join(this.root, path), join(this.additions, path));
      for (const own of [...ancestorsOf(path), path]) {
        const first = this.originOf(own);
        if (first === undefined || !entryAt(first)) this.added.add(own);
      }
    }
  }

  /** Shows one of its folders in the shell's home, until the next reset. */
  linkInHome(name: string, path: string): void {
    mkdirSync(dirname(join(this.home, name)), { recursive: true });
    symlinkSync(join(this.directory, path), join(this.home, name));
  }

  /** The real place that a path of the agent's leads to. */
  locate(path: string): string {
    return followLinks(isAbsolute(path) ? path : resolve(this.directory, path));
  }

  /** Changes since the last look, among these files. */
  changesTo(paths: readonly string[]): Patch | undefined {
    return this.log.record(this.scan(only(paths.map((path) => relative(this.root, this.locate(path))))));
  }

  /** Changes since the last look. Edits inside dependency folders wait for `remainingChanges`. */
  changes(): Patch | undefined {
    const dependencies = [...this.template.dependencies.keys()];
    const checks = (file: string): boolean => !dependencies.some((folder) => isInside(folder, file));
    return this.log.record(this.scan({ enters: () => true, checks }));
  }

  /**
   * The last look of a trial. It checks every file when a program ran that could have edited any. Else the
   * file tools' paths were checked already, and it only looks for project files that came or went.
   */
  remainingChanges(programsRan: boolean): Patch | undefined {
    const enters = (folder: string): boolean => !this.template.dependencies.has(folder);
    return this.log.record(this.scan(programsRan ? EVERYTHING : { enters, checks: () => false }));
  }

  get changeLog(): Pick<ChangeLog, 'fileChanges' | 'everChanged'> {
    return this.log;
  }

  /** Undoes all that was seen to change, at the cost of what changed. Call `remainingChanges` first. */
  async reset(): Promise<void> {
    try {
      if (this.index.incomplete) throw new Error('The workspace holds what cannot be read.');
      this.restoreTouched();
    } catch {
      await this.load(this.template);
    }
  }

  private restoreTouched(): void {
    const paths = [...this.touched].sort();
    for (const path of paths) this.restore(path);
    this.index.scan(only(paths));
    this.resetSurroundings();
    this.forget();
  }

  /** The home and temporary folders, and what was put beside them. */
  private resetSurroundings(): void {
    emptyFolder(this.folder, [this.root, this.tmp, this.home]);
    for (const folder of [this.tmp, this.home]) emptyFolder(folder);
    if (this.start) this.start.surround(this.folder);
    else writeFileSync(join(this.home, '.gitconfig'), GIT_USER);
  }

  private restore(path: string): void {
    const origin = this.originOf(path);
    const target = join(this.root, path);
    // Parents come first, so a path under a link of the agent's is never reached through that link.
    if (path !== '' && !unlinked(target)) return;
    if (!entryAt(dirname(target))?.isDirectory()) return;
    const original = origin === undefined ? undefined : entryAt(origin);
    if (!(original?.isDirectory() && entryAt(target)?.isDirectory())) removeTree(target);
    if (origin !== undefined && original)
      copyEntry(
        origin,
        target,
        this.readOnly.some((from) => isInside(from, origin)),
      );
  }

  private originOf(path: string): string | undefined {
    if (this.start?.paths.has(path))
      return unlinked(this.start.copyFor(this.folder, join(basename(this.root), path)));
    if (this.template.withheld.has(path)) return undefined;
    if (this.added.has(path)) return join(this.additions, path);
    for (const [folder, from] of this.template.dependencies) {
      if (isInside(folder, path)) return join(from, path.slice(folder.length));
      if (isInside(path, folder) && !entryAt(join(this.template.directory, path))) return dirname(from);
    }
    return unlinked(join(this.template.directory, path));
  }

  private scan(scope: Scope): string[] {
    const { files, folders } = this.index.scan(scope);
    for (const path of files) this.touched.add(path);
    for (const path of folders) this.touched.add(path);
    return [...new Set(files)];
  }

  private forget(): void {
    this.touched.clear();
    const ignores = (path: string): boolean => this.template.ignores(path);
    this.log = new ChangeLog(this, (path) => this.originOf(path), ignores);
  }
}
