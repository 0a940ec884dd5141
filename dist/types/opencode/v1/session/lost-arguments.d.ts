import type { ToolCallEvent } from '../../../timeline/events.js';
/** OpenCode rewrites a call that it cannot run and drops its arguments. Its error still quotes broken JSON. */
export declare function argumentsIn(error: string): Pick<ToolCallEvent['data'], 'parameters' | 'knownParameters'>;
