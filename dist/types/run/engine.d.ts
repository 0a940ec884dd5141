import { Host } from '../opencode/host.js';
import { PlainModels } from '../opencode/plain-models.js';
import type { ProjectConfig } from '../opencode/project-config.js';
import type { Progress } from '../results/progress.js';
import type { Settings } from '../settings/schema.js';
import { type SandboxState } from '../workspace/sandbox-probe.js';
import { Pool } from './pool.js';
import { Secrets } from './secrets.js';
import { Templates } from './templates.js';
export interface EngineRequest {
    settings: Settings;
    /** Absolute files and folders that the agent must not see. */
    privatePaths: string[];
    /** OpenCode loads its catalog of providers and models. */
    withCatalog: boolean;
    signal: AbortSignal;
    /** The GitHub token and its like. */
    secrets?: string[] | undefined;
    installFolder?: string | undefined;
    missingKeyHint?: string | undefined;
    onProgress(progress: Progress): void;
    notice(message: string): void;
}
/** What all trials of a run share. */
export interface Engine extends Omit<EngineRequest, 'secrets'> {
    host: Host;
    pool: Pool;
    templates: Templates;
    secrets: Secrets;
    logins: Record<string, unknown>;
    sandbox: SandboxState;
    concurrency: number;
    scratchFolder: string;
    /** Places outside its workspace that the agent may read. */
    readable: string[];
    plainModels(config: ProjectConfig): PlainModels;
}
/** Installs and starts OpenCode for `use`, and leaves no process or temporary file behind. */
export declare function withEngine<T>(request: EngineRequest, use: (engine: Engine) => Promise<T>): Promise<T>;
