export interface ScriptCall {
    tool: string;
    args: Record<string, unknown>;
    /** For `task`: what the subagent's model replies. */
    script?: ScriptStep[] | undefined;
}
/** One reply of the model `scripted`. */
export interface ScriptStep {
    say?: string | undefined;
    calls: ScriptCall[];
}
