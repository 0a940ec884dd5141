export interface NamedCall {
    tool: string;
    args: Record<string, unknown>;
}
/** The call may be in either version's names. Where it has an argument under both, OpenCode 2's counts. */
export declare function inOurNames({ tool, args }: NamedCall): NamedCall;
export declare function inSecondNames({ tool, args }: NamedCall): NamedCall;
/** The tools that a name or a glob in a case can mean. The first is itself, since a project's own tool may be called so. */
export declare function toolsMeantBy(written: string): string[];
/** Our name for an argument of one of our tools. */
export declare function ourArgument(tool: string, written: string): string;
/** A script's call, as either version can play it. One that may be of a project's own tool stays as it is. */
export declare function asScripted({ tool, args }: NamedCall, hasSubagent: boolean): NamedCall;
/** A subagent's prompt as it was given. OpenCode 2 puts a line before it. */
export declare function withoutPreface(prompt: string): string;
