import { homedir } from 'node:os';
import { dirname, posix } from 'node:path';
import { isInside } from '../../input/paths.js';
import { InputError } from '../../input/problem.js';
import type { Driver, Instance } from '../../opencode/driver.js';
import { removeTree } from '../../workspace/copy.js';
import { followLinks } from '../../workspace/paths.js';
import { Shell, type ShellPolicy } from '../../workspace/shell.js';
import { Workspace } from '../../workspace/workspace.js';
import { hashOf } from '../hash.js';
import type { AgentTemplate } from './templates.js';

const GLOBAL_FOLDER = '.config/opencode';

/** What a trial needs of a slot. Trials with the same `key` can follow each other in one. */
export interface SlotNeed {
  key: string;
  /** Equal for needs in which OpenCode loads the same configuration. */
  configKey: string;
  template: AgentTemplate;
  files: Record<string, string>;
  scripted: boolean;
}

export function slotNeed(
  template: AgentTemplate,
  files: Record<string, string>,
  scripted: boolean,
): SlotNeed {
  // A case's own configuration can name any other of its files.
  const configures = Object.keys(files).some((path) => template.isConfig(posix.join(template.start, path)));
  const configKey = hashOf(template.configHash, configures && files, scripted);
  // Plugins and MCP servers remember the files that they found at their start.
  const isBound = template.config.runsPrograms || template.alias !== undefined;
  return {
    key: isBound ? hashOf(configKey, template.directory) : configKey,
    configKey,
    template,
    files,
    scripted,
  };
}

/** A workspace that OpenCode has loaded. Loading costs far more than a trial's own overhead, so slots are reused. */
export class Slot {
  /** Something may still work in it, or its state is unknown. */
  spoiled = false;

  private constructor(
    readonly key: string,
    readonly workspace: Workspace,
    readonly shell: Shell,
    readonly instance: Instance,
    /** Outside the workspace, such as the folders of skills that OpenCode loaded from there. */
    readonly readable: string[],
    /** Without the wait for the server to start. */
    readonly openingMs: number,
  ) {}

  static async open(folder: string, need: SlotNeed, driver: Driver, policy: ShellPolicy): Promise<Slot> {
    const { template, files, scripted } = need;
    const { runsPrograms, secretFiles } = template.config;
    let since = performance.now();
    const workspace = await Workspace.create(folder, template);
    const copyingMs = performance.now() - since;
    const { directory, tmp } = workspace;
    const shell = new Shell(workspace, policy, template.config.shell);
    workspace.write(files);
    const options = { shell: shell.path, tmp, scripted, runsPrograms, additions: template.additions };
    const instance = await driver.open(directory, options).catch((error: unknown) => {
      throw error instanceof InputError ? inUsersNames(error, workspace, template) : error;
    });
    since = performance.now();
    const readable = skillFoldersOutside(instance, folder, [...policy.hidden, ...secretFiles, homedir()]);
    if (readable.length > 0) shell.writeScript(readable);
    // OpenCode takes `~` in a command line for its own home, and asks for that.
    if (template.isGlobal) readable.push(`${policy.inherited.HOME}/${GLOBAL_FOLDER}`);
    // OpenCode edits config files as it loads them.
    workspace.remainingChanges(true);
    if (runsPrograms) workspace.keepAdditions(Object.keys(files));
    await workspace.reset();
    return new Slot(
      need.key,
      workspace,
      shell,
      instance,
      readable,
      copyingMs + instance.loadingMs + performance.now() - since,
    );
  }

  get isUsable(): boolean {
    return !this.spoiled && !this.instance.isLost;
  }

  async prepare({ template, files }: SlotNeed): Promise<void> {
    if (template !== this.workspace.template) await this.workspace.load(template);
    this.workspace.write(files);
    if (template.isGlobal) this.workspace.linkInHome(GLOBAL_FOLDER, '.opencode');
  }

  /** `thorough` when a program ran in it after the trial's own last look. */
  async clean({ template }: SlotNeed, thorough: boolean): Promise<void> {
    if (this.shell.sweep() || thorough || template.config.runsPrograms) this.workspace.remainingChanges(true);
    if ([...this.workspace.changeLog.everChanged].some(template.isConfig)) this.spoiled = true;
    if (this.isUsable) await this.workspace.reset();
  }

  async close(): Promise<void> {
    this.shell.sweep();
    await this.instance.close();
    removeTree(this.workspace.folder);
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
