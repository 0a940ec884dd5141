import { dirname, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { Loan } from '../../workspace/put-files.js';
import type { Shell } from '../../workspace/shell.js';
import type { StartState } from '../../workspace/start-state.js';
import { hashOf } from '../hash.js';
import type { SlotNeed } from './need.js';

export const GLOBAL_FOLDER = '.config/opencode';

const COMMAND_LIMIT_MS = 600_000;
const MAX_SHOWN_OUTPUT = 3000;
const SETTLING_ROUNDS = 10;
const SETTLING_ROUND_MS = 100;

/** A command of a case's set-up failed, which is no fault of the agent's or of the slot. */
export class SetupFailure extends Error {}

interface Outcome {
  state: StartState;
  /** It changed what OpenCode loads. */
  configures: boolean;
  /** No copy can hold what it leaves, such as a process, so it runs for each trial. */
  repeats: boolean;
}

/** Runs each set-up of a run once, in the first slot that needs it, and starts other trials from a copy. */
export class Setups {
  private readonly running = new Map<string, Promise<Outcome>>();
  private readonly known = new Map<string | undefined, Outcome>();

  constructor(
    private readonly folder: string,
    private readonly signal: AbortSignal,
    private readonly notice: (message: string) => void,
  ) {}

  /** What OpenCode must find when it loads, where a set-up is known to change that. */
  configuredBy({ setup }: SlotNeed): StartState | undefined {
    const outcome = this.known.get(setup?.key);
    return outcome?.configures ? outcome.state : undefined;
  }

  /** That of the slots which can serve the need. */
  keyOf(need: SlotNeed): string {
    return this.configuredBy(need) ? hashOf(need.key, need.setup?.key) : need.key;
  }

  /** Brings a workspace that was just reset, and its shell, to where the need's trial starts. */
  async apply(need: SlotNeed, shell: Shell): Promise<void> {
    const { setup } = need;
    if (!setup) return begin(need, shell);
    const earlier = this.running.get(setup.key);
    const running = earlier ?? this.run(need, setup, shell, join(this.folder, `${this.running.size}`));
    this.running.set(setup.key, running);
    const outcome = await running.catch((error: unknown) => {
      throw error instanceof SetupFailure ? new SetupFailure(`${setup.place}: ${error.message}`) : error;
    });
    this.known.set(setup.key, outcome);
    if (!outcome.repeats) {
      shell.workspace.startFrom(outcome.state);
      await shell.prepare(need, outcome.state.caches);
    } else if (earlier) await this.run(need, setup, shell, join(shell.workspace.records, 'start'));
  }

  private async run(
    need: SlotNeed,
    { commands, lent, place, key }: NonNullable<SlotNeed['setup']>,
    shell: Shell,
    folder: string,
  ): Promise<Outcome> {
    const { workspace } = shell;
    await begin(need, shell);
    const loan = new Loan(workspace, lent);
    for (const command of commands) {
      loan.give();
      await this.runCommand(command, shell, place);
    }
    const leavesProcesses = await settle(shell, this.known.has(key) ? 0 : SETTLING_ROUNDS);
    loan.takeBack();
    const { state, changed } = workspace.saveStart(folder);
    const paths = Object.keys(lent);
    const folders = paths.map(dirname).filter((path) => path.includes('/'));
    const missed = state.pointsTo([...paths, ...folders]) ?? (leavesProcesses ? paths[0] : undefined);
    if (missed)
      this.notice(
        `The setup at ${place} leaves a link, a git setting or a process that may need ${missed}, which is gone when the agent starts. Have the setup copy it to /tmp, or name it in the setting \`include\`.`,
      );
    const repeats = leavesProcesses || !state.isCopyable;
    if (repeats) shell.resume();
    else await shell.saveCaches(state.caches);
    return { state, configures: changed.some(need.template.isConfig), repeats };
  }

  private async runCommand(command: string, shell: Shell, place: string): Promise<void> {
    const { exitCode, output } = await shell.run(`set -e; ${command}`, COMMAND_LIMIT_MS, this.signal);
    this.signal.throwIfAborted();
    const fault = shell.takeFault();
    if (fault) throw new Error(`The sandbox failed: ${fault}`);
    shell.policy.onSetup({ command, exitCode, output }, place);
    if (exitCode === 0) return;
    const ending =
      exitCode === null
        ? `did not end in ${COMMAND_LIMIT_MS / 60_000} minutes`
        : `ended with exit code ${exitCode}`;
    const said = output.trim().slice(-MAX_SHOWN_OUTPUT);
    throw new SetupFailure(
      `The setup command "${command.trim()}" ${ending}${said ? `:\n${said}` : ', and printed nothing.'}`,
    );
  }
}

/** Pauses what still runs, once stragglers such as git's maintenance have had time to end. True when anything does. */
async function settle(shell: Shell, rounds: number): Promise<boolean> {
  const { hasProcesses } = shell.pause();
  if (!hasProcesses || rounds === 0) return hasProcesses;
  shell.resume();
  await delay(SETTLING_ROUND_MS);
  return settle(shell, rounds - 1);
}

async function begin(need: SlotNeed, shell: Shell): Promise<void> {
  const { workspace } = shell;
  workspace.startFrom(undefined);
  workspace.write(need.files);
  if (need.template.isGlobal) workspace.linkInHome(GLOBAL_FOLDER, '.opencode');
  await shell.prepare(need);
}
