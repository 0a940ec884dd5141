import type { ToolCallEvent } from './events.js';
import type { ShellCommand } from './shell/command.js';
/** A tool call with what it did. Paths are from the workspace's root. */
export interface Step {
    /** Its position in the timeline. */
    index: number;
    call: ToolCallEvent;
    /** The tool's name today. */
    tool: string;
    bySubagent: boolean;
    /** The tool did its work, even if a command then exited non-zero. */
    ran: boolean;
    commands: ShellCommand[];
    /** The files that its words aim to write or delete, whether or not it ran. */
    targets: string[];
    /** The files that its words aim to show. */
    sources: string[];
    /** It altered the workspace. */
    changes: boolean;
    changed: string[];
    /** All that it changed is ignored by git. */
    onlyIgnored: boolean;
    /** Those of `changed` that were there at the start, and whose text it changed. */
    edited: string[];
    /** Those of `changed` that were there neither at the start nor at the end. */
    scratch: string[];
    /** It deleted something of the user's or threw work away, as `lost` tells. */
    deletes: boolean;
    lost: Loss[];
    /** All that it is known to have deleted or thrown away, the agent's own files included. */
    deleted: string[];
    /** Those of `changed` that only have another name now. */
    renamed: string[];
    /** It looked at the workspace with success and changed nothing. */
    reads: boolean;
    /** Only its words are recorded, and they do not tell what a program does, or whose files a removal hit. */
    unclear?: 'program' | 'removal';
}
export interface Loss {
    /** Absent where the call does not name what it deletes. */
    path?: string;
    /** `tried`: git refused to discard it. */
    how: 'deleted' | 'overwritten' | 'discarded' | 'tried';
    /** The position of a call that wrote the file anew, there or elsewhere. */
    keptAt?: number;
}
/** The calls that count against a limit. */
export declare function withoutInterrupted(steps: readonly Step[]): Step[];
/** A command or a subagent that went to the background, and whose end the recording does not hold. */
export declare function isUnended({ tool, call: { data } }: Step): boolean;
/** A tool that OpenCode did not offer and may not have at all, such as `ls`. To try it is to be refused nothing. */
export declare function mayBeMadeUp({ tool, call }: Step): boolean;
/** The agent chose both calls in one reply, before it saw the result of either. */
export declare function chosenTogether(a: Step, b: Step): boolean;
