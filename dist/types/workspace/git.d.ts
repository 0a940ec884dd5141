/** Runs git on the user's checkout or on a template. Never on a workspace, whose `.git` the agent can edit. */
export declare function git(cwd: string, args: string[], extra?: {
    env?: object;
    input?: string;
}): Promise<string>;
