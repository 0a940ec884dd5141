import type { HookCall } from '../../opencode/session.js';
type Call = Pick<HookCall, 'tool' | 'args'>;
/** The places that a call of one of OpenCode's own tools names. */
export declare function pathsOf({ tool, args }: Call): string[];
/** The arguments that name places, with each place changed. Undefined when none changes. */
export declare function withPaths(call: Call, change: (path: string) => string): Call['args'] | undefined;
export {};
