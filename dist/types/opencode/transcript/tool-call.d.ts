import type { ToolCallEvent } from '../../timeline/events.js';
import type { ToolPart } from './messages.js';
export type CallData = ToolCallEvent['data'];
export declare function isFinished({ state }: ToolPart): boolean;
/** OpenCode calls a command that failed or was aborted `completed`. This tells what really happened. */
export declare function callData(part: ToolPart): CallData;
/** Some models leak their own syntax into the name, as in `functions.bash:0` or `bash<|channel|>commentary`. */
export declare function meantTool(name: string): string;
