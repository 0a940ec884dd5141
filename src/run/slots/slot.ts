import { posix } from 'node:path';
import type { Driver, Instance } from '../../opencode/driver.js';
import { removeTree } from '../../workspace/copy.js';
import { Shell, type ShellPolicy } from '../../workspace/shell.js';
import { Workspace } from '../../workspace/workspace.js';
import { hashOf } from '../hash.js';
import type { AgentTemplate } from './templates.js';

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
  const configures = Object.keys(files).some((path) => template.isConfig(posix.normalize(path)));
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
    /** Without the wait for the server to start. */
    readonly openingMs: number,
  ) {}

  static async open(folder: string, need: SlotNeed, driver: Driver, policy: ShellPolicy): Promise<Slot> {
    const { template, files, scripted } = need;
    const { runsPrograms } = template.config;
    let since = performance.now();
    const workspace = await Workspace.create(folder, template);
    const copyingMs = performance.now() - since;
    const { directory, tmp } = workspace;
    const shell = new Shell(workspace, policy, template.config.shell);
    workspace.write(files);
    const instance = await driver.open(directory, { shell: shell.path, tmp, scripted, runsPrograms });
    since = performance.now();
    // OpenCode edits config files as it loads them.
    workspace.remainingChanges(true);
    if (runsPrograms) workspace.keepAdditions(Object.keys(files));
    await workspace.reset();
    return new Slot(
      need.key,
      workspace,
      shell,
      instance,
      copyingMs + instance.loadingMs + performance.now() - since,
    );
  }

  get isUsable(): boolean {
    return !this.spoiled && !this.instance.isLost;
  }

  async prepare({ template, files }: SlotNeed): Promise<void> {
    if (template !== this.workspace.template) await this.workspace.load(template);
    this.workspace.write(files);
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
