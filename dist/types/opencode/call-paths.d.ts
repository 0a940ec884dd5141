import type { HookCall } from './session.js';
type Call = Pick<HookCall, 'tool' | 'args'>;
/** The places that a call of one of OpenCode's own tools names. */
export declare function pathsOf({ tool, args }: Call): string[];
/** The arguments that name places, with each place changed. Undefined when none changes. */
export declare function withPaths(call: Call, change: (path: string) => string): Call['args'] | undefined;
/** A file tool reaches the trial's `/tmp` by its real path, so a rule's pattern for `/tmp` gets a twin for that. */
export declare function withTmpTwin(pattern: string, tmp: string): string[];
export {};
