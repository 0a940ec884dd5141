import { resolve } from 'node:path';
import { isInside } from '../../input/paths.js';
import type { CallNote, HookCall } from '../../opencode/session.js';
import { patchTargets } from '../../timeline/calls.js';
import { HARMLESS_TOOLS, READ_TOOLS, runsProgram, toolsOf, WRITE_TOOLS } from '../../timeline/tools.js';
import type { Patch } from '../../workspace/changes.js';
import type { Workspace } from '../../workspace/workspace.js';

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
  private queue = Promise.resolve();

  constructor(
    private readonly workspace: Workspace,
    private readonly readable: string[],
  ) {}

  allows(path: string, writing: boolean): boolean {
    const { directory, tmp, home } = this.workspace;
    const places = [directory, tmp, home, ...(writing ? [] : [...this.readable, ...this.savedOutputs])];
    // `link/..` leads to one place for the kernel and to another for a tool that tidies the path first.
    return [path.startsWith('/') ? path : `${directory}/${path}`, resolve(directory, path)]
      .map((form) => this.workspace.locate(form))
      .every((real) => places.some((place) => isInside(place, real)));
  }

  callOf(sessionId: string, callId: string | undefined): HookCall | undefined {
    return this.running.get(`${sessionId} ${callId}`)?.call;
  }

  /** Calls that change files take turns, since a change can only be tied to a call that ran alone. */
  async before(call: HookCall): Promise<void> {
    const { tool, sessionId, callId } = call;
    const entry: RunningCall = { call, at: Date.now(), done: () => {} };
    this.running.set(`${sessionId} ${callId}`, entry);
    if (toolsOf('shell', 'write').includes(tool)) await this.takeTurn(entry);
    const outside = pathsOf(call).find((path) => !this.allows(path, !READ_TOOLS.includes(tool)));
    if (outside === undefined) {
      this.programsRan ||= runsProgram(tool);
      return;
    }
    this.notes.push({ kind: 'refused', sessionId, callId, at: entry.at, path: outside });
    this.running.delete(`${sessionId} ${callId}`);
    entry.done();
    throw new Error(refusalFor(outside));
  }

  /** May be called twice for a call. */
  after(sessionId: string, callId: string): void {
    const entry = this.running.get(`${sessionId} ${callId}`);
    if (!entry) return;
    this.running.delete(`${sessionId} ${callId}`);
    try {
      const changes = this.changesOf(entry.call);
      if (changes) this.notes.push({ kind: 'patch', sessionId, callId, at: entry.at, changes });
    } finally {
      entry.done();
    }
  }

  /** Calls that were cut off get what they changed. What is left belongs to no call. */
  finish(sessionId: string, programsRan: boolean): void {
    for (const { call } of [...this.running.values()]) this.after(call.sessionId, call.callId);
    const changes = this.workspace.remainingChanges(programsRan || this.programsRan);
    if (changes) this.notes.push({ kind: 'patch', sessionId, callId: undefined, at: Date.now(), changes });
  }

  private changesOf(call: HookCall): Patch | undefined {
    if (HARMLESS_TOOLS.includes(call.tool)) return undefined;
    return WRITE_TOOLS.includes(call.tool)
      ? this.workspace.changesTo(pathsOf(call))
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

function pathsOf({ tool, args }: HookCall): string[] {
  if (tool === 'apply_patch') return patchTargets(String(args.patchText)).map(({ path }) => path);
  if (!toolsOf('read', 'shell', 'write').includes(tool)) return [];
  return [args.filePath, args.path, args.workdir].filter((path) => typeof path === 'string');
}
