import type { ProjectConfig } from '../../opencode/project/config.js';
import { type Layout } from '../../opencode/project/layout.js';
import { type Listing } from '../../workspace/listing.js';
import type { Layer } from '../../workspace/template.js';
/** What every template gets beside the project's files or a case's fixtures. */
export interface AgentLayers {
    /** What the project's programs import or name. A fixture's file of the same name replaces it. */
    support: Layer;
    /** Each replaces what came before. */
    over: Layer[];
    /** Copies of what a workspace has elsewhere too, which the agent's searches should pass over. */
    doubles: string[];
    /** The absolute files and folders that the configuration, its programs and the settings ask for. */
    named: string[];
}
export interface LayersRequest {
    layout: Layout;
    config: ProjectConfig;
    /** For the files that are written here. */
    folder: string;
    /** What git tracks or would track, from the layout's root. */
    listing: Listing;
}
/** A folder of skills stays where it is, unless a workspace does not hold it or is all of it. */
export declare function staysInPlace({ root, project }: Layout, skills: string): boolean;
/** Puts each part where OpenCode finds it in a project, so that no two workspaces share one. */
export declare function agentLayers(request: LayersRequest): Promise<AgentLayers>;
