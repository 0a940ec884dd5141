import type { Catalog } from '../opencode/catalog.js';
import type { Host } from '../opencode/host.js';
import { Shell, type ShellPolicy } from '../workspace/shell.js';
import { Workspace } from '../workspace/workspace.js';
import type { AgentTemplate } from './templates.js';
/** What a trial needs of a site. Trials with the same `key` can follow each other in one. */
export interface SiteNeed {
    key: string;
    /** Equal for needs in which OpenCode loads the same configuration. */
    configKey: string;
    template: AgentTemplate;
    files: Record<string, string>;
    scripted: boolean;
}
export declare function siteNeed(template: AgentTemplate, files: Record<string, string>, scripted: boolean): SiteNeed;
/** A workspace that OpenCode has loaded. Loading costs far more than a trial's own overhead, so sites are reused. */
export declare class Site {
    readonly key: string;
    readonly workspace: Workspace;
    readonly shell: Shell;
    readonly catalog: Catalog;
    /** Without the wait for the server to start. */
    readonly openingMs: number;
    private readonly host;
    private readonly connection;
    /** Something may still work in it, or its state is unknown. */
    spoiled: boolean;
    private constructor();
    static open(folder: string, need: SiteNeed, host: Host, policy: ShellPolicy): Promise<Site>;
    get isUsable(): boolean;
    prepare({ template, files }: SiteNeed): Promise<void>;
    /** `thorough` when a program ran in it after the trial's own last look. */
    clean({ template }: SiteNeed, thorough: boolean): Promise<void>;
    close(): Promise<void>;
}
