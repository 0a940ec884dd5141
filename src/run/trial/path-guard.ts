import { existsSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { isInside } from '../../input/paths.js';
import { pathsOf, withPaths } from '../../opencode/call-paths.js';
import { INSTRUCTION_FILES, instructionsAbove } from '../../opencode/project/instructions.js';
import type { HookCall } from '../../opencode/session.js';
import { READ_TOOLS, toolsOf } from '../../timeline/tools.js';
import { Reach } from '../../workspace/reach.js';
import type { Shell } from '../../workspace/shell.js';
import type { Workspace } from '../../workspace/workspace.js';

export function refusalFor(path: string): string {
  return `${path} is outside the workspace. Work only with files inside the project folder.`;
}

/** Keeps what OpenCode opens in its own process to the places that a trial may use. One for a trial. */
export class PathGuard {
  /** Files in which OpenCode saved this trial's long outputs. The agent may read them. */
  readonly savedOutputs: string[] = [];
  readonly reach: Reach;
  /** OpenCode may read these anew for each request. A link of the project's own is trusted. */
  private readonly configPaths: string[];
  private readonly workspace: Workspace;

  constructor(
    private readonly shell: Shell,
    private readonly readable: string[],
    configPaths: readonly string[],
  ) {
    this.workspace = shell.workspace;
    this.reach = new Reach(shell);
    const { root, directory } = this.workspace;
    this.configPaths = configPaths
      .map((path) => relative(directory, join(root, path)))
      .filter((path) => !this.leadsOutside(path));
  }

  /** A path of the call's that it may not use. */
  forbidden(call: HookCall): string | undefined {
    return (
      pathsOf(call).find((path) => !this.mayReach(call.tool, this.reach.outside(path))) ??
      this.instructionsWith(call).find((path) => this.leadsOutside(path))
    );
  }

  /** A path that the call may read, but from which its search would come upon something hidden. */
  tooWide(call: HookCall): string | undefined {
    return pathsOf(call).find((path) => this.searchStrays(call.tool, path));
  }

  /** OpenCode's permission names the folder of a file. `forbidden` or the sandbox judges the file itself. */
  permits(folder: string, tool: string | undefined): boolean {
    const isJudged = tool === 'read' || this.sandboxJudges(tool);
    if (isJudged && this.shell.policy.outside.hasShownIn(this.workspace.locate(folder))) return true;
    return this.sandboxJudges(tool) ? this.allowsCommand(folder) : this.allows(folder, false);
  }

  /** The call's paths as OpenCode must have them, where the shell's `/tmp` is not the machine's. */
  redirect({ tool, args }: Pick<HookCall, 'tool' | 'args'>): HookCall['args'] | undefined {
    const saved = tool === 'grep' && typeof args.path === 'string' && this.workspace.locate(args.path);
    // OpenCode would search the file's folder, which holds the outputs of all trials.
    if (saved && this.savedOutputs.includes(saved)) return { path: saved, include: basename(saved) };
    return withPaths({ tool, args }, (path) => this.reach.outside(path));
  }

  noteSaved(file: string): void {
    if (this.savedOutputs.includes(file)) return;
    this.savedOutputs.push(file);
    this.shell.show(file);
  }

  /** OpenCode reads instructions in its own process, wherever a link leads. */
  checkInstructions(): void {
    const link = this.configPaths.find((path) => this.leadsOutside(path));
    if (link)
      throw new Error(`${link} has become a link that leaves the workspace, so the model was not shown it.`);
  }

  private allows(path: string, writing: boolean): boolean {
    const { root, tmp, home } = this.workspace;
    const places = [
      root,
      tmp,
      home,
      ...this.reach.beside(),
      ...(writing ? [] : [...this.readable, ...this.savedOutputs, ...this.shell.layers.written]),
    ];
    return this.placesOf(path).every(
      (real) => places.some((place) => isInside(place, real)) || (!writing && this.isShown(real)),
    );
  }

  /** `link/..` leads to one place for the kernel and to another for a tool that tidies the path first. */
  private placesOf(path: string): string[] {
    const { directory } = this.workspace;
    return [path.startsWith('/') ? path : `${directory}/${path}`, resolve(directory, path)].map((form) =>
      this.workspace.locate(form),
    );
  }

  private sandboxJudges(tool = ''): boolean {
    return this.reach.isConfined && toolsOf('shell').includes(tool);
  }

  /** A command may name any place that is not someone else's. */
  private allowsCommand(path: string): boolean {
    return this.allows(path, false) || !this.reach.isForeign(path);
  }

  private mayReach(tool: string, path: string): boolean {
    return this.sandboxJudges(tool)
      ? this.allowsCommand(path)
      : this.allows(path, !READ_TOOLS.includes(tool));
  }

  private isShown(real: string): boolean {
    return this.shell.policy.outside.standing(real) === 'shown';
  }

  private searchStrays(tool: string, path: string): boolean {
    if (tool === 'read' || !READ_TOOLS.includes(tool)) return false;
    return this.placesOf(this.reach.outside(path)).some(
      (real) => this.isShown(real) && this.shell.policy.outside.searchStrays(real),
    );
  }

  private leadsOutside(path: string): boolean {
    return existsSync(resolve(this.workspace.directory, path)) && !this.allows(path, false);
  }

  /** With a file or a folder, `read` shows the instructions of the folders on its way. */
  private instructionsWith(call: HookCall): string[] {
    const { directory } = this.workspace;
    return (call.tool === 'read' ? pathsOf(call) : [])
      .map((path) => resolve(directory, this.reach.outside(path)))
      .filter((path) => isInside(directory, path))
      .flatMap((path) => [
        ...INSTRUCTION_FILES,
        ...instructionsAbove(join(relative(directory, path), 'entry')),
      ]);
  }
}
