import type { Problem } from '../../input/problem.js';
import { type ProviderEntry } from './config-shape.js';
import { type Layout } from './layout.js';
import { type ProviderKeys } from './providers.js';
/** What the harness must know of a project's OpenCode configuration. */
export interface ProjectConfig {
    /** The files and folders that it consists of or names, from the layout's root. */
    paths: string[];
    /** The absolute entry files of its own plugins, custom tools and MCP servers. */
    programs: string[];
    /** The files that it names and that are not there. With an error, it cannot be loaded. */
    missing: {
        errors: Problem[];
        warnings: Problem[];
    };
    /** Absolute files with its keys. No workspace holds them. */
    secretFiles: string[];
    /** Config files that must read otherwise in a workspace, by their path from its root. */
    rewritten: Record<string, string>;
    /** Variables that it reads with `{env:…}`. */
    variables: string[];
    shell: string | undefined;
    model: string | undefined;
    /** Code other than the agent's tools runs, and may edit the workspace. */
    runsPrograms: boolean;
    pluginsMayPrompt: boolean;
    /** Part of it lies outside the project and can change without a commit. */
    hasOutsideParts: boolean;
    /** What all its files say of providers, as one config, in the spelling that they have. */
    providers: ProviderKeys;
    /** The same providers by id, in one spelling. */
    providerEntries: Record<string, ProviderEntry>;
}
export declare function readProjectConfig(layout: Layout): ProjectConfig;
