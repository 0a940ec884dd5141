import type { Driver } from '../../opencode/driver.js';
import { type ProjectConfig } from '../../opencode/project/config.js';
import { type Listing } from '../../workspace/listing.js';
import { type Template } from '../../workspace/template.js';
/** A template with the agent configuration that it holds. */
export interface AgentTemplate extends Template {
    config: ProjectConfig;
    /** Equal for templates in which OpenCode loads the same. */
    configHash: string;
    /** OpenCode reads this file once for a directory, so a change to it needs a new one. */
    isConfig(path: string): boolean;
}
export interface TemplatesRequest {
    folder: string;
    /** Absolute files and folders that no workspace may hold. */
    privatePaths: string[];
    project: string;
    config: ProjectConfig;
    confined: boolean;
    driver: Pick<Driver, 'providePackages'>;
    notice(message: string): void;
}
/** One template for the project and one for each fixtures folder, each made at its first use. */
export declare class Templates {
    private readonly request;
    readonly config: ProjectConfig;
    private readonly project;
    private readonly made;
    private readonly privatePaths;
    private listing;
    constructor(request: TemplatesRequest);
    of(fixtures: string | undefined): Promise<AgentTemplate>;
    /** The project's own files, without the answer key. */
    projectFiles(): Promise<Listing>;
    private make;
    /** Taken even where git ignores it, since OpenCode loads it for a person all the same. */
    private agentLayer;
    private rewrittenLayer;
    private withoutPrivate;
    private noticeOuterParts;
}
