import { mkdirSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../input/problem.js';
import type { Settings } from '../settings/schema.js';
import { CacheLayers } from '../workspace/cache-layers.js';
import { Outside, type OutsideRequest } from '../workspace/outside.js';
import { probeSandbox, probeTable, type SandboxState, sandboxCure } from '../workspace/sandbox-probe.js';
import type { ShellPolicy } from '../workspace/shell.js';
import { HiddenPaths } from './hidden-paths.js';
import { checkReadable, neverShown } from './readable.js';
import type { Started } from './start.js';

/** Decides what the agent's shell may see. `privatePaths` are absolute files and folders that it must not. */
export async function confine(
  settings: Settings,
  privatePaths: readonly string[],
  { driver, scratch, config }: Omit<Started, 'secrets'>,
  notice: (message: string) => void,
): Promise<{ sandbox: SandboxState; policy: ShellPolicy; hiddenPaths: HiddenPaths | undefined }> {
  const { sandbox: wanted, env, readable, workingDirectory } = settings;
  const { folder, mark } = scratch;
  const never = neverShown(settings, [...privatePaths, ...config.secretFiles]);
  checkReadable(readable, never);
  const sandbox =
    wanted === 'off' ? { confined: false, reason: 'the setting `sandbox` is off' } : await probeSandbox();
  if (wanted === 'required' && !sandbox.confined)
    throw new InputError(
      `The setting \`sandbox\` is required, but ${sandbox.reason?.replace(/\.$/, '')}.\n${sandboxCure()}. Or set \`sandbox\` to auto, which runs without one.`,
    );
  const { means, hasTables } =
    sandbox.confined && process.platform === 'linux'
      ? await probeMounts(scratch, notice)
      : ({ means: sandbox.confined ? 'rules' : 'none', hasTables: false } as const);
  const hidden = [folder, ...never.checkout, ...never.others];
  const outside = await Outside.survey({
    privatePaths: hidden,
    needed: driver.readable,
    granted: readable,
    allowed: env,
    projects: [workingDirectory, ...never.checkout],
    means,
  });
  const hiddenPaths = sandbox.confined ? new HiddenPaths(outside, never, folder) : undefined;
  const policy: ShellPolicy = {
    inherited: driver.environment,
    allowed: env,
    visibility: sandbox.confined ? outside.view : undefined,
    outside,
    onSetup(command, place) {
      for (const sentence of hiddenPaths?.inCommand(command) ?? [])
        notice(`In the setup at ${place}: ${sentence}`);
    },
    hasTables,
    hidden,
    mark,
  };
  return { sandbox, policy, hiddenPaths };
}

async function probeMounts(
  { folder, mark }: Started['scratch'],
  notice: (message: string) => void,
): Promise<{ means: OutsideRequest['means']; hasTables: boolean }> {
  const probe = mkdtempSync(join(folder, 'probe-'));
  const cache = join(probe, 'cache');
  mkdirSync(cache);
  const layers = new CacheLayers(join(probe, 'layers'), { caches: [cache], withheld: [] });
  layers.renew(undefined);
  const obstacle = await probeTable(layers.folder, mark);
  if (obstacle)
    notice(
      `Each command has a process table of its own here, so none can stop a server that another has started, and package caches start empty: ${obstacle}`,
    );
  else if (!layers.areLaid)
    notice(
      'Package caches start empty here: the sandbox may mount no overlay, which takes Linux 5.11 and `mount`.',
    );
  return { means: !obstacle && layers.areLaid ? 'layers' : 'mounts', hasTables: !obstacle };
}
