import { existsSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { isInside } from '../../input/paths.js';
import { INSTRUCTION_FILES, instructionsAbove } from '../../opencode/project/instructions.js';
import type { CallNote, HookCall } from '../../opencode/session.js';
import { HARMLESS_TOOLS, READ_TOOLS, runsProgram, toolsOf, WRITE_TOOLS } from '../../timeline/tools.js';
import type { Patch } from '../../workspace/changes.js';
import { Reach } from '../../workspace/reach.js';
import type { Shell } from '../../workspace/shell.js';
import type { Workspace } from '../../workspace/workspace.js';
import { pathsOf, withPaths } from './call-paths.js';

/** Calls that wait for each other, such as a server and its client, must still come to run together. */
const QUEUE_LIMIT_MS = 3000;

interface RunningCall {
  call: HookCall;
  at: number;
  done(): void;
}

export function refusalFor(path: string): string {
  return `${path} is outside the workspace. Work only with files inside the project folder.`;
}

/** Keeps file tools in the workspace, and finds out which call changed which files. One for a trial. */
export class CallWatch {
  readonly notes: CallNote[] = [];
  /** A tool ran that can write anywhere in the workspace. */
  programsRan = false;
  /** Files in which OpenCode saved this trial's long outputs. The agent may read them. */
  readonly savedOutputs: string[] = [];
  private readonly running = new Map<string, RunningCall>();
  private readonly written = new Set<string>();
  /** OpenCode may read these anew for each request. A link of the project's own is trusted. */
  private readonly configPaths: string[];
  private readonly workspace: Workspace;
  private readonly reach: Reach;
  private queue = Promise.resolve();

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

  allows(path: string, writing: boolean): boolean {
    const { root, directory, tmp, home } = this.workspace;
    const places = [
      root,
      tmp,
      home,
      ...this.reach.beside(),
      ...(writing ? [] : [...this.readable, ...this.savedOutputs, ...this.shell.layers.written]),
    ];
    // `link/..` leads to one place for the kernel and to another for a tool that tidies the path first.
    return [path.startsWith('/') ? path : `${directory}/${path}`, resolve(directory, path)]
      .map((form) => this.workspace.locate(form))
      .every((real) => places.some((place) => isInside(place, real)) || (!writing && this.isShown(real)));
  }

  /** Where the sandbox decides, a command may name any place that is not someone else's. */
  allowsCommand(path: string): boolean {
    return this.allows(path, false) || (this.reach.isConfined && !this.reach.isForeign(path));
  }

  /** OpenCode asks for the folder of a file. `before` or the sandbox judges the file itself. */
  holdsReadable(folder: string, tool: string | undefined): boolean {
    const isJudged = tool === 'read' || (tool === 'bash' && this.reach.isConfined);
    return isJudged && this.shell.policy.outside.hasShownIn(this.workspace.locate(folder));
  }

  /** The call's paths as OpenCode must have them, where the shell's `/tmp` is not the machine's. */
  redirect({ tool, args }: Pick<HookCall, 'tool' | 'args'>): HookCall['args'] | undefined {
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

  /** Calls that change files take turns, since a change can only be tied to a call that ran alone. */
  async before(call: HookCall): Promise<void> {
    const { tool, sessionId, callId } = call;
    const entry: RunningCall = { call, at: Date.now(), done: () => {} };
    this.running.set(callId, entry);
    if (toolsOf('shell', 'write').includes(tool)) await this.takeTurn(entry);
    const outside =
      pathsOf(call).find((path) => !this.mayReach(tool, this.reach.outside(path))) ??
      this.instructionsWith(call).find((path) => this.leadsOutside(path));
    const tooWide = outside === undefined && pathsOf(call).find((path) => this.searchStrays(tool, path));
    if (tooWide) {
      this.running.delete(callId);
      throw new Error(`${tooWide} cannot be searched with this tool. Name a folder in it, or use the shell.`);
    }
    if (outside === undefined) {
      this.programsRan ||= runsProgram(tool);
      if (WRITE_TOOLS.includes(tool)) for (const path of pathsOf(call)) this.written.add(nameOf(path));
      return;
    }
    this.notes.push({ kind: 'refused', sessionId, callId, at: entry.at, path: outside });
    this.running.delete(callId);
    entry.done();
    throw new Error(refusalFor(outside));
  }

  /** May be called twice for a call. */
  after(callId: string): void {
    const entry = this.running.get(callId);
    if (!entry) return;
    this.running.delete(callId);
    try {
      const changes = this.changesOf(entry.call);
      if (changes)
        this.notes.push({ kind: 'patch', sessionId: entry.call.sessionId, callId, at: entry.at, changes });
    } finally {
      entry.done();
    }
  }

  /** Calls that were cut off get what they changed. What is left belongs to no call: it returns the files that nothing explains. */
  finish(sessionId: string, programsRan: boolean): string[] {
    for (const callId of [...this.running.keys()]) this.after(callId);
    const changes = this.workspace.remainingChanges(programsRan || this.programsRan);
    if (changes) this.notes.push({ kind: 'patch', sessionId, callId: undefined, at: Date.now(), changes });
    if (!changes || programsRan || this.programsRan) return [];
    // OpenCode keeps files of its own there.
    return changes.files.filter(
      (file) => !/^(\.\.\/)*\.opencode\//.test(file) && !this.written.has(nameOf(file)),
    );
  }

  private mayReach(tool: string, path: string): boolean {
    if (this.reach.isConfined && toolsOf('shell').includes(tool)) return this.allowsCommand(path);
    return this.allows(path, !READ_TOOLS.includes(tool));
  }

  private isShown(real: string): boolean {
    return this.shell.policy.outside.standing(real) === 'shown';
  }

  /** OpenCode searches outside the sandbox. The agent may ask for such a folder, so this is no violation. */
  private searchStrays(tool: string, path: string): boolean {
    if (tool === 'read' || !READ_TOOLS.includes(tool)) return false;
    const { directory } = this.workspace;
    const given = this.reach.outside(path);
    return [given.startsWith('/') ? given : `${directory}/${given}`, resolve(directory, given)]
      .map((form) => this.workspace.locate(form))
      .some((real) => this.isShown(real) && this.shell.policy.outside.searchStrays(real));
  }

  private leadsOutside(path: string): boolean {
    return existsSync(resolve(this.workspace.directory, path)) && !this.allows(path, false);
  }

  /** With a file, `read` shows the instructions of the folders above it. */
  private instructionsWith(call: HookCall): string[] {
    const { directory } = this.workspace;
    return (call.tool === 'read' ? pathsOf(call) : [])
      .map((path) => resolve(directory, this.reach.outside(path)))
      .filter((path) => isInside(directory, path))
      .flatMap((path) => [...INSTRUCTION_FILES, ...instructionsAbove(relative(directory, path))]);
  }

  private changesOf(call: HookCall): Patch | undefined {
    if (HARMLESS_TOOLS.includes(call.tool)) return undefined;
    return WRITE_TOOLS.includes(call.tool)
      ? this.workspace.changesTo(pathsOf(call).map((path) => this.reach.outside(path)))
      : this.workspace.changes();
  }

  private async takeTurn(entry: RunningCall): Promise<void> {
    const earlier = this.queue;
    let timer: NodeJS.Timeout | undefined;
    this.queue = new Promise((next) => {
      entry.done = (): void => {
        clearTimeout(timer);
        void earlier.then(next);
      };
      void earlier.then(() => {
        timer = setTimeout(next, QUEUE_LIMIT_MS).unref();
      });
    });
    await earlier;
  }
}

/** A file system may ignore letter case, so that a file is not where its call said. */
function nameOf(path: string): string {
  return basename(path).normalize().toLowerCase();
}
