import { basename } from 'node:path';
import { pathsOf } from '../../opencode/call-paths.js';
import type { CallNote, HookCall } from '../../opencode/session.js';
import { HARMLESS_TOOLS, runsProgram, toolsOf, WRITE_TOOLS } from '../../timeline/tools.js';
import type { Patch } from '../../workspace/changes.js';
import type { Workspace } from '../../workspace/workspace.js';
import { type PathGuard, refusalFor } from './path-guard.js';

/** Calls that wait for each other, such as a server and its client, must still come to run together. */
const QUEUE_LIMIT_MS = 3000;

interface RunningCall {
  call: HookCall;
  at: number;
  done(): void;
}

/** Holds each call against the guard, and finds out which call changed which files. One for a trial. */
export class CallWatch {
  readonly notes: CallNote[] = [];
  /** A tool ran that can write anywhere in the workspace. */
  programsRan = false;
  private readonly running = new Map<string, RunningCall>();
  private readonly written = new Set<string>();
  private queue = Promise.resolve();

  constructor(
    private readonly workspace: Workspace,
    readonly guard: PathGuard,
  ) {}

  /** Calls that change files take turns, since a change can only be tied to a call that ran alone. */
  async before(call: HookCall): Promise<void> {
    const { tool, sessionId, callId } = call;
    const entry: RunningCall = { call, at: Date.now(), done: () => {} };
    this.running.set(callId, entry);
    if (toolsOf('shell', 'write').includes(tool)) await this.takeTurn(entry);
    const outside = this.guard.forbidden(call);
    const tooWide = outside === undefined ? this.guard.tooWide(call) : undefined;
    if (outside === undefined && tooWide === undefined) {
      this.programsRan ||= runsProgram(tool);
      if (WRITE_TOOLS.includes(tool)) for (const path of pathsOf(call)) this.written.add(nameOf(path));
      return;
    }
    this.running.delete(callId);
    entry.done();
    if (outside === undefined)
      throw new Error(`${tooWide} cannot be searched with this tool. Name a folder in it, or use the shell.`);
    this.notes.push({ kind: 'refused', sessionId, callId, at: entry.at, path: outside });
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

  private changesOf(call: HookCall): Patch | undefined {
    if (HARMLESS_TOOLS.includes(call.tool)) return undefined;
    return WRITE_TOOLS.includes(call.tool)
      ? this.workspace.changesTo(pathsOf(call).map((path) => this.guard.reach.outside(path)))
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
