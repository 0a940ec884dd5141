import { type ChildProcess, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { InputError, messageOf } from '../input/problem.js';
import { isExecutable } from './search-path.js';
import { endMarked, TREE_VARIABLE } from './tree.js';

// Its input ends when we do, however we do. The last line names a process group that is still ours.
const WATCHDOG = `
trap '' INT TERM HUP
while read -r line; do group=$line; done
[ -n "$group" ] && kill -9 "-$group"
for file in $(grep -ls "${TREE_VARIABLE}=$1" /proc/[0-9]*/environ); do
  file=\${file#/proc/}
  kill -9 "\${file%/environ}"
done
rm -rf "$2" || { chmod -R u+rwX "$2"; rm -rf "$2"; }`;

/** Large workspaces take longer to delete, and the watchdog goes on without us. */
const REMOVAL_WAIT_MS = 1000;

function makeFolder(): string {
  let folder: string | undefined;
  try {
    folder = realpathSync(mkdtempSync(join(tmpdir(), 'opencode-eval-')));
    // The agent's shell is a script in it. If that could not run, the agent would get the blame.
    const probe = join(folder, 'probe');
    writeFileSync(probe, '#!/bin/sh\n', { mode: 0o700 });
    if (!isExecutable(probe)) throw new Error('no program in it may run (noexec)');
    rmSync(probe);
    return folder;
  } catch (error) {
    if (folder) rmSync(folder, { recursive: true, force: true });
    throw new InputError(
      `The temporary folder ${tmpdir()} cannot be used: ${messageOf(error)}.\nSet TMPDIR to a folder in which you can write files and run them.`,
    );
  }
}

/** A run's temporary folder and processes. Neither outlives the run, even when it is killed. */
export class Scratch {
  readonly folder = makeFolder();
  /** The start of every process's mark. */
  readonly mark = randomUUID();
  private readonly watchdog: ChildProcess;

  constructor() {
    this.watchdog = spawn('/bin/sh', ['-c', WATCHDOG, 'watchdog', this.mark, this.folder], {
      cwd: '/',
      env: { PATH: process.env.PATH },
      detached: true,
      stdio: ['pipe', 'ignore', 'ignore'],
    });
    this.watchdog.on('error', () => {}).unref();
    this.watchdog.stdin?.on('error', () => {});
  }

  watchGroup(pid: number): void {
    this.watchdog.stdin?.write(`${pid}\n`);
  }

  async dispose(): Promise<void> {
    endMarked(this.mark);
    const waiting = new AbortController();
    const { signal } = waiting;
    this.watchdog.stdin?.end('\n');
    await Promise.race([once(this.watchdog, 'exit', { signal }), delay(REMOVAL_WAIT_MS, null, { signal })]);
    waiting.abort();
  }
}
