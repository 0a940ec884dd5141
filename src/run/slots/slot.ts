import { homedir } from 'node:os';
import { dirname, posix } from 'node:path';
import { isInside } from '../../input/paths.js';
import { InputError } from '../../input/problem.js';
import type { Driver, Instance } from '../../opencode/driver.js';
import { removeTree } from '../../workspace/copy.js';
import { followLinks } from '../../workspace/paths.js';
import { Shell, type ShellPolicy } from '../../workspace/shell.js';
import { Workspace } from '../../workspace/workspace.js';
import type { SlotNeed } from './need.js';
import { GLOBAL_FOLDER, type Setups } from './setup.js';
import type { AgentTemplate } from './templates.js';

export interface SlotMakings {
  driver: Driver;
  policy: ShellPolicy;
  setups: Setups;
}

/** A workspace that OpenCode has loaded. Loading costs far more than a trial's own overhead, so slots are reused. */
export class Slot {
  /** Something may still work in it, or its state is unknown. */
  spoiled = false;

  private constructor(
    readonly key: string,
    private readonly setups: Setups,
    readonly workspace: Workspace,
    readonly shell: Shell,
    readonly instance: Instance,
    /** Outside the workspace, such as the folders of skills that OpenCode loaded from there. */
    readonly readable: string[],
    /** Plugins, MCP servers or other code of the project's may run in it. */
    readonly runsPrograms: boolean,
    /** Without the wait for the server to start. */
    readonly openingMs: number,
  ) {}

  static async open(folder: string, need: SlotNeed, { driver, policy, setups }: SlotMakings): Promise<Slot> {
    const { template, files, scripted } = need;
    const { secretFiles } = template.config;
    let since = performance.now();
    const workspace = await Workspace.create(folder, template);
    const copyingMs = performance.now() - since;
    const { directory, tmp, home } = workspace;
    const shell = new Shell(workspace, policy, template.config.shell);
    const key = setups.keyOf(need);
    const configured = setups.configuredBy(need);
    if (configured) workspace.startFrom(configured);
    else workspace.write(files);
    // A case's own configuration may add any program.
    const runsPrograms = template.config.runsPrograms || need.configures || configured !== undefined;
    const options = { shell: shell.path, tmp, home, scripted, runsPrograms, additions: template.additions };
    const instance = await driver.open(directory, options).catch((error: unknown) => {
      throw error instanceof InputError ? inUsersNames(error, workspace, template) : error;
    });
    since = performance.now();
    const readable = skillFoldersOutside(instance, folder, [...policy.hidden, ...secretFiles, homedir()]);
    shell.further = [...readable];
    // OpenCode takes `~` in a command line for its own home, and asks for that.
    if (template.isGlobal) readable.push(`${policy.inherited.HOME}/${GLOBAL_FOLDER}`);
    // OpenCode edits config files as it loads them.
    workspace.remainingChanges(true);
    if (runsPrograms) workspace.keepAdditions(Object.keys(files));
    await workspace.reset();
    return new Slot(
      key,
      setups,
      workspace,
      shell,
      instance,
      readable,
      runsPrograms,
      copyingMs + instance.loadingMs + performance.now() - since,
    );
  }

  get isUsable(): boolean {
    return !this.spoiled && !this.instance.isLost;
  }

  /** False when the need's set-up turns out to change what OpenCode has loaded here. */
  async prepare(need: SlotNeed): Promise<boolean> {
    if (need.template !== this.workspace.template) await this.workspace.load(need.template);
    await this.setups.apply(need, this.shell);
    return this.setups.keyOf(need) === this.key;
  }

  /** `thorough` when a program ran in it after the trial's own last look. */
  async clean({ template }: SlotNeed, thorough: boolean): Promise<void> {
    if ((await this.shell.sweep()) || thorough || this.runsPrograms) this.workspace.remainingChanges(true);
    if ([...this.workspace.changeLog.everChanged].some(template.isConfig)) this.spoiled = true;
    if (this.isUsable) await this.workspace.reset();
  }

  async close(): Promise<void> {
    await this.shell.close();
    await this.instance.close();
    for (const folder of [this.workspace.folder, this.workspace.records]) removeTree(folder);
  }
}

/** A skill's scripts lie beside it, and in a package they import from it. A folder that holds something `hidden` is not shown. */
function skillFoldersOutside({ skills }: Instance, own: string, hidden: string[]): string[] {
  const folders = skills
    .flatMap(({ file }) => (file ? followLinks(dirname(file)) : []))
    .map((folder) => /^.*?\/node_modules(?=\/)/.exec(folder)?.[0] ?? folder);
  return [...new Set(folders)].filter(
    (folder) => !isInside(own, folder) && !hidden.some((path) => isInside(folder, followLinks(path))),
  );
}

/** OpenCode names the copies that it read. */
function inUsersNames(
  error: InputError,
  { root, directory }: Workspace,
  { sourceOf }: AgentTemplate,
): InputError {
  const fromStart = (text: string): string =>
    root === directory
      ? text
      : text.replaceAll(`file://${root}/`, `${root}/`).replaceAll(root, posix.relative(directory, root));
  const renamed = (text: string): string =>
    fromStart(text).replace(/(?<![\w./-])\.opencode\/[\w./@-]*\w/g, sourceOf);
  if (error.problems.length === 0) return new InputError(renamed(error.message));
  return new InputError(
    error.problems.map(({ file, line, message }) => ({
      file: sourceOf(fromStart(file)),
      line,
      message: renamed(message),
    })),
  );
}
