import { appendFileSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { endMarked, kill, markedProcesses } from '../process/tree.js';
import type { ProcessTable } from './process-table.js';

/** All that one shell has started, in a process table or found by its mark. */
export class ShellProcesses {
  table: ProcessTable | undefined;
  /** Where marks cannot be read, each command's process group is the best handle. */
  private groups: number[] = [];
  private readonly paused = new Set<number>();

  /** Each command adds its process group to `groupsFile`. */
  constructor(
    readonly groupsFile: string,
    readonly mark: string,
  ) {}

  /** A job that goes on counts as a command. */
  noteUse(): void {
    appendFileSync(this.groupsFile, '');
  }

  /** Whether a command was run since the last call. */
  takeUse(): boolean {
    if (!existsSync(this.groupsFile)) return false;
    if (process.platform !== 'linux')
      this.groups.push(
        ...(readFileSync(this.groupsFile, 'utf8').match(/\d+/g) ?? []).map((id) => -Number(id)),
      );
    rmSync(this.groupsFile);
    return true;
  }

  /** Holds them still, so that none swaps a link under us while we look. False when there are none. */
  pause(): boolean {
    if (this.table && !this.table.isInUse) return false;
    for (let round = 0, known = -1; round < 20 && known < this.paused.size; round += 1) {
      known = this.paused.size;
      for (const pid of [...this.groups, ...(this.table?.members() ?? []), ...markedProcesses(this.mark)])
        if (kill(pid, 'SIGSTOP')) this.paused.add(pid);
    }
    return this.paused.size > 0;
  }

  resume(): void {
    for (const pid of this.paused) kill(pid, 'SIGCONT');
    this.paused.clear();
  }

  async end(): Promise<void> {
    const { table } = this;
    this.table = undefined;
    this.paused.clear();
    for (const group of this.groups.splice(0)) kill(group);
    endMarked(this.mark);
    await table?.close();
  }
}
