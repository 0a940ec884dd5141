import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../input/problem.js';
import type { Driver } from '../opencode/driver.js';
import type { Scratch } from '../process/scratch.js';
import type { SettingsFor } from '../settings/roles.js';
import { checkoutRoot } from '../workspace/checkout.js';
import { followLinks } from '../workspace/paths.js';
import { probeSandbox, probeTable, type SandboxState, sandboxCure } from '../workspace/sandbox-probe.js';
import type { ShellPolicy } from '../workspace/shell.js';
import { visibility } from '../workspace/visibility.js';

/** Decides what the agent's shell may see. `privatePaths` are absolute files and folders that it must not. */
export async function confine(
  { sandbox: wanted, env, workingDirectory }: SettingsFor<'project' | 'access'>,
  privatePaths: readonly string[],
  { environment, readable }: Pick<Driver, 'environment' | 'readable'>,
  { folder, mark }: Scratch,
  notice: (message: string) => void,
): Promise<{ sandbox: SandboxState; policy: ShellPolicy }> {
  const sandbox =
    wanted === 'off' ? { confined: false, reason: 'the setting `sandbox` is off' } : await probeSandbox();
  if (wanted === 'required' && !sandbox.confined)
    throw new InputError(
      `The setting \`sandbox\` is required, but ${sandbox.reason?.replace(/\.$/, '')}.\n${sandboxCure()}. Or set \`sandbox\` to auto, which runs without one.`,
    );
  const hidden = [folder, checkoutRoot(followLinks(workingDirectory)) ?? workingDirectory, ...privatePaths];
  const view = sandbox.confined ? visibility(hidden, readable) : undefined;
  const mayHaveTables = sandbox.confined && process.platform === 'linux';
  const obstacle = mayHaveTables && (await probeTable(mkdtempSync(join(folder, 'probe-')), mark));
  if (obstacle)
    notice(
      `Each command has a process table of its own here, so none can stop a server that another has started, and package caches start empty: ${obstacle}`,
    );
  const hasTables = mayHaveTables && !obstacle;
  return {
    sandbox,
    policy: { inherited: environment, allowed: env, visibility: view, hasTables, hidden, mark },
  };
}
