import type { ToolCallEvent } from '../../timeline/events.js';
type Arguments = Pick<ToolCallEvent['data'], 'parameters' | 'knownParameters'>;
/** OpenCode rewrites a call that it cannot run and drops its arguments. Its error still quotes broken JSON. */
export declare function argumentsIn(error: string): Arguments;
/** What can be read of broken JSON. */
export declare function argumentsOf(text: string): Arguments;
export {};
