export declare const CONFIG_FILES: string[];
/** What OpenCode looks for in a project, by name. */
export declare const CONFIG_PATHS: string[];
/** What the harness must know of a project's OpenCode configuration. */
export interface ProjectConfig {
    /** The files and folders that it consists of or names, from the project. */
    paths: string[];
    /** Absolute files with its keys. No workspace holds them. */
    secretFiles: string[];
    /** Config files that must read otherwise in a workspace, by name. */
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
    /** Config files that hold only the providers, by name. */
    providerFiles: Record<string, string>;
}
export declare function readProjectConfig(project: string): ProjectConfig;
