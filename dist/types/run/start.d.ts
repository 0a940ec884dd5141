import type { Driver } from '../opencode/driver.js';
import { type ProjectConfig } from '../opencode/project/config.js';
import type { Layout } from '../opencode/project/layout.js';
import { Scratch } from '../process/scratch.js';
import type { Progress } from '../results/progress.js';
import type { SettingsFor } from '../settings/roles.js';
import { Secrets } from './secrets.js';
export interface StartRequest {
    settings: SettingsFor<'project' | 'access'>;
    layout: Layout;
    /** OpenCode loads its catalog of providers and models. */
    withCatalog: boolean;
    signal: AbortSignal;
    /** The GitHub token and its like. */
    secrets?: string[] | undefined;
    installFolder?: string | undefined;
    onProgress(progress: Progress): void;
    notice(message: string): void;
    /** Gets OpenCode's redacted log once it has stopped, however the run ends. */
    onLog?(log: string): void;
}
export interface Started {
    driver: Driver;
    scratch: Scratch;
    secrets: Secrets;
    config: ProjectConfig;
}
/** Installs and starts OpenCode for `use`, and leaves no process or temporary file behind. */
export declare function withOpenCode<T>(request: StartRequest, use: (started: Started) => Promise<T>): Promise<T>;
