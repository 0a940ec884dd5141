import { type ChildProcess, spawn } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { findOnPath } from '../process/search-path.js';
import { kill, TREE_VARIABLE } from '../process/tree.js';
import { MOUNT_LAYERS } from './cache-layers.js';
import { namesIn } from './file-content.js';
import { linkTarget } from './paths.js';
import { quote } from './script-words.js';

/** The first process reaps orphans until our input closes. Its child comes back when the agent kills it. */
const IDLE = `trap '' INT TERM HUP; until (echo ready; read -r _ || :); do :; done`;
const START_LIMIT_MS = 30_000;
const END_LIMIT_MS = 300;

/**
 * The Linux namespaces that all commands of one trial join. The outer user namespace owns the mounts, and the
 * commands run in one inside it, with no rights over those.
 */
export class ProcessTable {
  private constructor(
    private readonly child: ChildProcess,
    /** A process in the outer namespaces, and the table's first. */
    private readonly outer: number,
    private readonly first: number,
    private readonly ended: Promise<unknown>,
  ) {}

  /** `layers` holds the folders of `CacheLayers`. `view` are bubblewrap's words for what the first process sees. */
  static open(layers: string, view: string[], mark: string): Promise<ProcessTable> {
    const bwrap = findOnPath('bwrap') ?? 'bwrap';
    const words = [
      ...'--unshare-user --uid 0 --gid 0 --cap-add ALL --dev-bind / /'.split(' '),
      ...['--chdir', layers, '/bin/sh', '-c', `${MOUNT_LAYERS}\necho outer $$; exec "$@"`, 'sh', bwrap],
      ...`--unshare-user --uid ${process.getuid?.()} --gid ${process.getgid?.()} --info-fd 3`.split(' '),
      // With a capability that commands lack, it cannot be traced. In a user namespace this one allows nothing.
      ...'--unshare-pid --unshare-ipc --as-pid-1 --cap-drop ALL --cap-add CAP_SYS_TIME'.split(' '),
      ...[...view, '/bin/sh', '-c', IDLE],
    ];
    const env = { PATH: `/usr/bin:/bin:${process.env.PATH}`, [TREE_VARIABLE]: mark };
    // Bubblewrap closes the descriptor that it reports on.
    const command = ['-c', 'exec "$@" 3>&1', 'sh', bwrap, ...words];
    const child = spawn('/bin/sh', command, { cwd: '/', env, detached: true });
    const ended = new Promise((resolve) => child.on('close', resolve));
    return new Promise((resolve, reject) => {
      let said = '';
      const timer = setTimeout(() => kill(-Number(child.pid)), START_LIMIT_MS);
      const hear = (chunk: Buffer): void => {
        said = `${said}${chunk}`.slice(0, 4000);
        const first = /"child-pid": (\d+)\D/.exec(said)?.[1];
        const outer = /^outer (\d+)$/m.exec(said)?.[1];
        if (!first || !outer || !/ready$/m.test(said)) return;
        clearTimeout(timer);
        resolve(new ProcessTable(child, Number(outer), Number(first), ended));
      };
      for (const stream of [child.stdout, child.stderr]) stream.on('data', hear);
      child.on('error', reject);
      void ended.then(() => {
        clearTimeout(timer);
        reject(new Error(/^bwrap: .*/m.exec(said)?.[0] ?? (said.trim() || 'no message')));
      });
    });
  }

  get isOpen(): boolean {
    return this.child.exitCode === null && this.child.signalCode === null;
  }

  /** The start of a bubblewrap command that joins it, and the redirections that this needs. */
  get entry(): { words: string[]; redirections: string } {
    const outer = `/proc/${this.outer}/ns`;
    const inner = `/proc/${this.first}/ns`;
    return {
      words: [
        findOnPath('nsenter') ?? 'nsenter',
        ...['--preserve-credentials', `--user=${outer}/user`, `--mount=${outer}/mnt`, `--ipc=${inner}/ipc`],
        ...[findOnPath('bwrap') ?? 'bwrap', '--pidns', '5', '--userns2', '6'],
      ],
      redirections: `5<${quote(`${inner}/pid`)} 6<${quote(`${inner}/user`)}`,
    };
  }

  /** Some process lives in it besides its own two. */
  get isInUse(): boolean {
    return namesIn(`/proc/${this.first}/root/proc`).filter(Number).length > 2;
  }

  /** By their ids outside it. */
  members(): number[] {
    const tableOf = (pid: number): string | undefined => linkTarget(`/proc/${pid}/ns/pid`);
    const own = tableOf(this.first);
    const all = readdirSync('/proc').map(Number);
    return all.filter((pid) => pid && pid !== this.first && own && tableOf(pid) === own);
  }

  /** The kernel ends every process in it with the first. */
  async close(): Promise<void> {
    if (!this.isOpen) return;
    kill(this.first);
    // A killed command is the orphan of the machine's first process, which in a container may never reap it.
    const timer = setTimeout(() => kill(-Number(this.child.pid)), END_LIMIT_MS);
    await this.ended;
    clearTimeout(timer);
  }
}
