export interface NpmContext {
    /** The project, so that its `.npmrc` applies. */
    project: string;
    cache: string;
    environment: Record<string, string>;
    signal: AbortSignal;
}
export interface NpmCall {
    args: string[];
    /** An empty folder of ours. In the project, npm would hold us to its `devEngines` and workspaces. */
    folder: string;
    manifest?: object;
    /** A further folder whose `.npmrc` applies. */
    settingsFrom?: string;
    /** It asks for a version that we chose, so no rule on the age of releases need guard it. */
    isPinned?: boolean;
}
export declare function npm(call: NpmCall, context: NpmContext): Promise<string>;
