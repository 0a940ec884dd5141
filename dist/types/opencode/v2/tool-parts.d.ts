import type { ToolPart } from '../transcript/messages.js';
import { type Notice, type ToolItem } from './messages.js';
/**
 * The call, in our names, and after it those that its code made. Where `isWatched`, our plugin has more of the
 * latter than OpenCode keeps, so only those are given that no hook sees.
 */
export declare function toolParts(item: ToolItem, modelId: string, isWatched: boolean): ToolPart[];
/** Gives a call that went to the background the outcome that this notice tells. False when it is another's. */
export declare function settle(part: ToolPart, { text, metadata: told }: Notice, at?: number): boolean;
