import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { harmlessEnvironment } from '../process/environment.js';
import { runProgram } from '../process/program.js';
import { findOnPath } from '../process/search-path.js';
import { endMarked, kill, TREE_VARIABLE } from '../process/tree.js';
import type { Observations } from '../timeline/recording.js';
import { sandboxCommand } from './sandbox.js';
import { toolchainHomes, type Visibility } from './visibility.js';
import type { Workspace } from './workspace.js';

export interface ShellPolicy {
  /** The environment that the shell would inherit. */
  inherited: Record<string, string>;
  /** Names from it that the user lets through. */
  allowed: string[];
  /** Undefined runs the shell unconfined. */
  visibility: Visibility | undefined;
  /** What no trial may read, confined or not. */
  hidden: string[];
  mark: string;
}

/** OpenCode copies these from the user's login into its own environment once it runs. */
const SET_LATER = ['AWS_BEARER_TOKEN_BEDROCK', 'AICORE_SERVICE_KEY'];
const POSIX_SHELLS = ['bash', 'zsh', 'sh', 'dash', 'ksh'];
const MAX_COMMAND_OUTPUT = 20_000;

function quote(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

/** A script that stands in for the shell of one workspace: it hides variables and enters the sandbox. */
export class Shell {
  readonly path: string;
  private readonly program: string;
  private readonly groupsFile: string;
  private readonly mark: string;
  private readonly visible: Record<string, string>;

  constructor(
    private readonly workspace: Workspace,
    private readonly policy: ShellPolicy,
    preferred = 'bash',
  ) {
    const { inherited, allowed, mark } = policy;
    const name = POSIX_SHELLS.includes(basename(preferred)) ? basename(preferred) : 'bash';
    this.program = findOnPath(name) ?? '/bin/sh';
    this.path = join(workspace.folder, basename(this.program));
    this.groupsFile = join(workspace.folder, 'groups');
    this.mark = `${mark}-${basename(workspace.folder)}.`;
    this.visible = harmlessEnvironment(inherited, allowed);
    this.writeScript([]);
  }

  /** `further` are folders outside the workspace that this shell may read too. */
  writeScript(further: readonly string[]): void {
    const { root, tmp, home, template } = this.workspace;
    const { inherited, visibility } = this.policy;
    const view = visibility && { ...visibility, readable: [...visibility.readable, ...further] };
    // Naming what goes, not what stays, keeps the variables that the project's own plugins add.
    const hidden = [...Object.keys(inherited), ...SET_LATER].filter(
      (variable) => !(variable in this.visible),
    );
    const own = {
      ...toolchainHomes(),
      // In a fresh home npm would end every trial's first command with a notice.
      npm_config_update_notifier: 'false',
      HOME: home,
      TMPDIR: tmp,
      [TREE_VARIABLE]: this.mark,
    };
    const words = [
      '/usr/bin/env',
      ...hidden.flatMap((variable) => ['-u', variable]),
      ...Object.entries(own).map(([variable, value]) => `${variable}=${value}`),
      ...(view ? sandboxCommand({ directory: root, tmp, home, alias: template.alias }, view) : []),
      // The sandbox's first process lives as long as any background job, so it must not hold the output open.
      ...['/bin/sh', '-c', 'exec "$@" >&3 2>&4 3>&- 4>&-', 'sh', this.program],
    ];
    const script = [
      '#!/bin/sh',
      `echo $$ >>${quote(this.groupsFile)}`,
      `exec ${words.map(quote).join(' ')} "$@" 3>&1 4>&2 >/dev/null 2>>${quote(`${this.path}.log`)}`,
    ];
    writeFileSync(this.path, `${script.join('\n')}\n`, { mode: 0o755 });
  }

  /** The sandbox's own complaint, when it could not start a command. */
  takeFault(): string | undefined {
    const log = `${this.path}.log`;
    const text = existsSync(log) ? readFileSync(log, 'utf8').trim() : '';
    rmSync(log, { force: true });
    return text.split('\n').find((line) => /^(bwrap|sandbox-exec): /.test(line));
  }

  /** Ends all that was started through this shell. False when it was not used since the last sweep. */
  sweep(): boolean {
    if (!existsSync(this.groupsFile)) return false;
    // Where marks cannot be read, each command's process group is the best handle.
    if (process.platform !== 'linux')
      for (const group of readFileSync(this.groupsFile, 'utf8').match(/\d+/g) ?? []) kill(-Number(group));
    endMarked(this.mark);
    rmSync(this.groupsFile);
    return true;
  }

  async run(
    command: string,
    timeoutMs: number,
    signal: AbortSignal,
  ): Promise<Observations['commands'][number]> {
    const { exitCode, stdout } = await runProgram({
      command: [this.path, '-c', `exec 2>&1\n${command}`],
      cwd: this.workspace.directory,
      env: this.visible,
      timeoutMs,
      maxOutputBytes: MAX_COMMAND_OUTPUT,
      signal,
    });
    return { command, exitCode, output: stdout };
  }
}
