import type { Driver, InstanceOptions } from '../../opencode/driver.js';
import { type ProjectConfig } from '../../opencode/project/config.js';
import { type Layout } from '../../opencode/project/layout.js';
import type { AnswerKey } from '../../suite/answer-key.js';
import { type Listing } from '../../workspace/listing.js';
import { type Template } from '../../workspace/template.js';
import { Withheld } from './withheld.js';
/** A template with the agent configuration that it holds. */
export interface AgentTemplate extends Template {
    config: ProjectConfig;
    /** Equal for templates in which OpenCode loads the same. */
    configHash: string;
    /** OpenCode reads this file once for a directory, so a change to it needs a new one. */
    isConfig(path: string): boolean;
    /** Those that OpenCode reads anew for each request. */
    instructionFiles: string[];
    /** What OpenCode would not find by itself. */
    additions: InstanceOptions['additions'];
    /** Its `.opencode/` stands for a global configuration. */
    isGlobal: boolean;
    /** `links`, as the agent would name them. */
    linksFromStart: Record<string, string>;
    /** The name that one of its files has for the user. Both are from the project. */
    sourceOf(path: string): string;
}
export interface TemplatesRequest {
    folder: string;
    /** Absolute files and folders that no workspace may hold. */
    privatePaths: string[];
    suite: AnswerKey;
    layout: Layout;
    config: ProjectConfig;
    confined: boolean;
    driver: Pick<Driver, 'providePackages' | 'instructionFiles'>;
    notice(message: string): void;
}
/** One template for the project and one for each fixtures folder, each made at its first use. */
export declare class Templates {
    private readonly request;
    readonly config: ProjectConfig;
    readonly layout: Layout;
    private readonly made;
    readonly withheld: Withheld;
    private listing;
    private ownListing;
    private layers;
    constructor(request: TemplatesRequest);
    of(fixtures: string | undefined): Promise<AgentTemplate>;
    /** All that git tracks or would track under the layout's root. */
    checkoutFiles(): Promise<Listing>;
    /** The same without case files, judges, hidden files and keys. */
    projectFiles(): Promise<Listing>;
    private make;
    private agentLayers;
    private layersFor;
    private sourceOf;
}
