import { posix } from 'node:path';
import { InputError } from '../../input/problem.js';
import type { Catalog } from '../../opencode/v1/catalog.js';
import type { Host } from '../../opencode/v1/host.js';
import { Refusal } from '../../opencode/v1/server/client.js';
import type { Connection } from '../../opencode/v1/server/connection.js';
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
    readonly catalog: Catalog,
    /** Without the wait for the server to start. */
    readonly openingMs: number,
    private readonly host: Host,
    private readonly connection: Connection,
  ) {}

  static async open(folder: string, need: SlotNeed, host: Host, policy: ShellPolicy): Promise<Slot> {
    let since = performance.now();
    const workspace = await Workspace.create(folder, need.template);
    const copyingMs = performance.now() - since;
    const { directory, tmp } = workspace;
    const shell = new Shell(workspace, policy, need.template.config.shell);
    workspace.write(need.files);
    host.addDirectory(directory, { shell: shell.path, tmp, scripted: need.scripted });
    const connection = await host.connection();
    since = performance.now();
    const catalog = await host.load(directory, need.template.config.runsPrograms).catch((error: unknown) => {
      throw error instanceof Refusal ? configProblem(error, directory) : error;
    });
    // OpenCode edits config files as it loads them.
    workspace.remainingChanges(true);
    if (need.template.config.runsPrograms) workspace.keepAdditions(Object.keys(need.files));
    await workspace.reset();
    return new Slot(
      need.key,
      workspace,
      shell,
      catalog,
      copyingMs + performance.now() - since,
      host,
      connection,
    );
  }

  get isUsable(): boolean {
    return !this.spoiled && !this.connection.lost;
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
    await this.host.removeDirectory(this.workspace.directory);
    removeTree(this.workspace.folder);
  }
}

function configProblem({ message, path }: Refusal, directory: string): InputError {
  const local = (text: string): string => text.replaceAll(`${directory}/`, '');
  const cause = local(message.replace(/--- JSONC Input ---[\s\S]*--- Errors ---|--- End ---/g, '')).trim();
  if (path === undefined) return new InputError(`OpenCode cannot load the project: ${cause}`);
  const line = Number(/\bline (\d+)/.exec(cause)?.[1] ?? 1);
  return new InputError([{ file: local(path), line, message: `OpenCode cannot load this file: ${cause}` }]);
}
