import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { harmlessEnvironment } from '../process/environment.js';
import { runProgram } from '../process/program.js';
import { findOnPath } from '../process/search-path.js';
import { TREE_VARIABLE } from '../process/tree.js';
import type { Observations } from '../timeline/recording.js';
import { CacheLayers } from './cache-layers.js';
import { tailOf } from './file-content.js';
import type { Outside } from './outside.js';
import { ProcessTable } from './process-table.js';
import { bareMounts, type Folders, sandboxCommand } from './sandbox.js';
import { ShellProcesses } from './shell-processes.js';
import { shellScript } from './shell-script.js';
import { writeStubs } from './stubs.js';
import type { Visibility } from './visibility.js';
import type { Workspace } from './workspace.js';

export interface ShellPolicy {
  /** The environment that the shell would inherit. */
  inherited: Record<string, string>;
  /** Names from it that the user lets through. */
  allowed: string[];
  /** Undefined runs the shell unconfined. */
  visibility: Visibility | undefined;
  outside: Outside;
  /** A command of the set-up that is written at `place` has ended. */
  onSetup(command: Observations['commands'][number], place: string): void;
  /** The sandbox can give all commands of a trial one process table. */
  hasTables: boolean;
  /** What no trial may read, confined or not. */
  hidden: string[];
  mark: string;
}

/** What a case changes in its shell. */
export interface ShellNeed {
  env?: Record<string, string> | undefined;
  stubs?: Record<string, string> | undefined;
}

/** OpenCode copies these from the user's login into its own environment once it runs. */
const SET_LATER = ['AWS_BEARER_TOKEN_BEDROCK', 'AICORE_SERVICE_KEY'];
const POSIX_SHELLS = ['bash', 'zsh', 'sh', 'dash', 'ksh'];
const MAX_COMMAND_OUTPUT = 20_000;

/** A script that stands in for the shell of one workspace: it hides variables and enters the sandbox. */
export class Shell {
  readonly path: string;
  /** Folders outside the workspace that it may read too. */
  further: readonly string[] = [];
  private readonly program: string;
  private readonly visible: Record<string, string>;
  private readonly processes: ShellProcesses;
  readonly layers: CacheLayers;
  private trial = { env: {}, stubs: [] as string[], readable: [] as string[] };
  private savedCaches: string | undefined;
  /** No command has run in the process table and the caches. */
  private isFresh = false;
  /** Something may have run since the last `pause`. */
  private ranSince = false;

  constructor(
    readonly workspace: Workspace,
    readonly policy: ShellPolicy,
    preferred = 'bash',
  ) {
    const { inherited, allowed, mark, visibility } = policy;
    const { records, folder } = workspace;
    const name = POSIX_SHELLS.includes(basename(preferred)) ? basename(preferred) : 'bash';
    this.program = findOnPath(name) ?? '/bin/sh';
    this.path = join(records, basename(this.program));
    this.visible = harmlessEnvironment(inherited, allowed);
    this.processes = new ShellProcesses(join(records, 'groups'), `${mark}-${basename(folder)}.`);
    this.layers = new CacheLayers(join(records, 'caches'), visibility, folder);
    mkdirSync(records, { recursive: true });
    this.layers.renew(undefined);
    this.writeScript();
  }

  /** Makes it ready for a trial. `savedCaches` is a folder of `saveCaches`. */
  async prepare({ env = {}, stubs = {} }: ShellNeed, savedCaches?: string): Promise<void> {
    const { visibility, hasTables, mark } = this.policy;
    const folder = join(this.workspace.records, 'stubs');
    this.trial = { env, stubs: writeStubs(folder, stubs, this.program), readable: [folder] };
    if (!savedCaches) this.policy.outside.home.furnish(this.workspace.home);
    if (!this.isFresh || savedCaches !== this.savedCaches || this.processes.table?.isOpen === false) {
      await this.processes.end();
      this.layers.renew(savedCaches);
      if (visibility && hasTables)
        this.processes.table = await ProcessTable.open(
          this.layers.folder,
          bareMounts(visibility),
          `${mark}-table`,
        );
      this.savedCaches = savedCaches;
      this.isFresh = true;
    }
    this.writeScript();
  }

  /** Lets the rest of the trial read a file outside the workspace. */
  show(file: string): void {
    this.trial.readable.push(file);
    this.writeScript();
  }

  /** The sandbox's own complaint, when it could not start a command. */
  takeFault(): string | undefined {
    const log = `${this.path}.log`;
    const text = existsSync(log) ? readFileSync(log, 'utf8').trim() : '';
    rmSync(log, { force: true });
    return text.split('\n').find((line) => /^(bwrap|nsenter|sandbox-exec): |\/proc\/\d+\/ns\//.test(line));
  }

  /** Holds what it has started until `resume` or the next `run`. */
  pause(): { wasUsed: boolean; hasProcesses: boolean } {
    const wasUsed = this.noteUse();
    this.ranSince = wasUsed && this.processes.pause();
    return { wasUsed, hasProcesses: this.ranSince };
  }

  resume(): void {
    this.processes.resume();
    this.processes.noteUse();
  }

  /** Ends all that was started through this shell. False when nothing has run since the last `pause`. */
  async sweep(): Promise<boolean> {
    const ran = this.noteUse();
    if (!this.isFresh) await this.processes.end();
    return ran;
  }

  async saveCaches(folder: string): Promise<void> {
    this.layers.keepMemory();
    await this.sweep();
    this.layers.saveIn(folder);
  }

  close(): Promise<void> {
    this.noteUse();
    return this.processes.end();
  }

  /** What the command starts in the background lives until the next sweep. */
  async run(
    command: string,
    timeoutMs: number,
    signal: AbortSignal,
  ): Promise<Observations['commands'][number]> {
    // A pipe would end a background job that writes to it later.
    const output = `${this.path}.out`;
    rmSync(output, { force: true });
    this.processes.resume();
    const { exitCode } = await runProgram({
      command: ['/bin/sh', '-c', 'exec "$0" -c "$1" >>"$2" 2>&1', this.path, command, output],
      cwd: this.workspace.directory,
      env: this.visible,
      timeoutMs,
      maxOutputBytes: 0,
      signal,
      leavesJobs: true,
    });
    return { command, exitCode, output: tailOf(output, MAX_COMMAND_OUTPUT) };
  }

  private noteUse(): boolean {
    if (this.processes.takeUse()) Object.assign(this, { isFresh: false, ranSince: true });
    return this.ranSince;
  }

  private get folders(): Folders {
    const { folder, root, tmp, home, template } = this.workspace;
    const { alias } = template;
    const aliases: [string, string][] = alias ? [[join(root, alias.of), alias.path]] : [];
    return { own: [folder, root, tmp, home], tmp, shown: [...aliases, ...this.layers.views] };
  }

  private writeScript(): void {
    const { directory, tmp, home } = this.workspace;
    const { inherited, visibility, outside } = this.policy;
    const { env, stubs, readable } = this.trial;
    const { table, mark, groupsFile } = this.processes;
    const view = visibility && {
      ...visibility,
      readable: [...visibility.readable, ...this.further, ...readable],
    };
    const script = shellScript({
      program: this.program,
      // Naming what goes, not what stays, keeps the variables that the project's own plugins add.
      unset: [...Object.keys(inherited), ...SET_LATER].filter((variable) => !(variable in this.visible)),
      own: {
        ...outside.home.variables(home, this.visible),
        // In a fresh home npm would end every trial's first command with a notice.
        npm_config_update_notifier: 'false',
        HOME: home,
        TMPDIR: tmp,
        [TREE_VARIABLE]: mark,
      },
      env,
      stubs: [...stubs, ...outside.home.commandFolders(home)],
      sandbox: { ...table?.entry, words: view ? sandboxCommand(this.folders, view, table?.entry.words) : [] },
      // OpenCode starts the shell blocks of a slash command in its own folder.
      moved: [`${inherited.PWD}`, directory],
      groupsFile,
      logFile: `${this.path}.log`,
    });
    // A command may be reading the old one.
    writeFileSync(`${this.path}.new`, script, { mode: 0o755 });
    renameSync(`${this.path}.new`, this.path);
  }
}
