/** Where the parts of a project lie. All paths are absolute. */
export interface Layout {
    /** What a workspace is a copy of: the project, or the repository that it is a part of. */
    root: string;
    /** Where OpenCode is started. */
    project: string;
    skills: string[];
    configDir: string | undefined;
    /** Entry files. */
    plugins: string[];
    include: string[];
}
/** What OpenCode looks for by name, in each folder from the project up to the root. */
export declare const CONFIG_PATHS: string[];
/** A layout with no part that a setting names. */
export declare function plainLayout(project: string, root?: string): Layout;
/** That of a workspace, which has all its parts in place and ends at its repository. */
export declare function workspaceLayout(directory: string): Layout;
/** The folders from the root down to the project. */
export declare function levelsOf({ root, project }: Pick<Layout, 'root' | 'project'>): string[];
/** The folders that may hold `agent/`, `command/` and their like, in the order in which OpenCode loads them. */
export declare function configFolders(layout: Layout): string[];
