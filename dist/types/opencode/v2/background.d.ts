import type { Activity } from '../live/activity.js';
import type { ToolPart } from '../transcript/messages.js';
import type { Notice } from './messages.js';
/** The shell commands and subagents that outlive their call. The end of each starts another turn. */
export declare class Background {
    private readonly activity;
    /** By the id of its shell or its session, the calls that wait for a job. */
    private readonly jobs;
    /** A job can end before its call is reported. */
    private readonly early;
    private readonly seen;
    /** Commands that no turn waits for any more. */
    private readonly abandoned;
    /** A subagent counts as work in `activity`. A command does not, since a server never ends. */
    constructor(activity: Activity);
    get isEmpty(): boolean;
    get awaitedCommands(): string[];
    abandonCommands(): void;
    /** `key` names the call. */
    noteCall(key: string, part: ToolPart): void;
    noteEnd(notice: Notice): void;
}
/** The job whose end a notice tells. */
export declare function jobOf({ metadata }: Notice): string | undefined;
