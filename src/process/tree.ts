import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

/** Every descendant inherits this variable, so it finds those that left the process group. */
export const TREE_VARIABLE = 'OPENCODE_EVAL_PROGRAM';

/** A negative id names a process group. False when it has ended already. */
export function kill(pid: number, signal: NodeJS.Signals = 'SIGKILL'): boolean {
  try {
    return process.kill(pid, signal);
  } catch {
    return false;
  }
}

function carries(pid: string, mark: string): boolean {
  try {
    return readFileSync(`/proc/${pid}/environ`).includes(`${TREE_VARIABLE}=${mark}`);
  } catch {
    return false;
  }
}

export function markedProcesses(mark: string): number[] {
  try {
    return readdirSync('/proc')
      .filter((name) => /^\d+$/.test(name) && carries(name, mark))
      .map(Number);
  } catch {
    return [];
  }
}

/** Ends the group that `pid` leads and, on Linux, descendants that started a session of their own. */
export function endTree(pid: number, mark: string): void {
  if (process.platform === 'win32') {
    spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    return;
  }
  kill(-pid);
  endMarked(mark);
}

/** Ends the processes whose mark starts with this one, until none is left to start another. Linux only. */
export function endMarked(mark: string): void {
  for (let round = 0; round < 20; round += 1) {
    const strays = markedProcesses(mark);
    if (strays.length === 0) return;
    for (const stray of strays) kill(stray);
  }
}
