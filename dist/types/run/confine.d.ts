import type { Settings } from '../settings/schema.js';
import { type SandboxState } from '../workspace/sandbox-probe.js';
import type { ShellPolicy } from '../workspace/shell.js';
import { HiddenPaths } from './hidden-paths.js';
import type { Started } from './start.js';
/** Decides what the agent's shell may see. `privatePaths` are absolute files and folders that it must not. */
export declare function confine(settings: Settings, privatePaths: readonly string[], { driver, scratch, config }: Omit<Started, 'secrets'>, notice: (message: string) => void): Promise<{
    sandbox: SandboxState;
    policy: ShellPolicy;
    hiddenPaths: HiddenPaths | undefined;
}>;
