import type { Driver } from '../opencode/driver.js';
import type { Scratch } from '../process/scratch.js';
import type { SettingsFor } from '../settings/roles.js';
import { type SandboxState } from '../workspace/sandbox-probe.js';
import type { ShellPolicy } from '../workspace/shell.js';
/** Decides what the agent's shell may see. `privatePaths` are absolute files and folders that it must not. */
export declare function confine({ sandbox: wanted, env, workingDirectory }: SettingsFor<'project' | 'access'>, privatePaths: readonly string[], { environment, readable }: Pick<Driver, 'environment' | 'readable'>, { folder, mark }: Scratch): Promise<{
    sandbox: SandboxState;
    policy: ShellPolicy;
}>;
