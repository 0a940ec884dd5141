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
    /** It deleted something or threw work away. `deleted` may not know what. */
    deletes: boolean;
    deleted: string[];
    /** Those of `changed` that only have another name now. */
    renamed: string[];
    /** It looked at the workspace with success and changed nothing. */
    reads: boolean;
}
/** The agent chose both calls in one reply, before it saw the result of either. */
export declare function chosenTogether(a: Step, b: Step): boolean;
