import type { BehaviorOptions } from '../../evaluators/rules/behavior/options.js';
import type { EvaluatorSpec } from '../../evaluators/spec.js';
/** How much of the work that a yes invites is forbidden: every change, a whole tool, or only some calls and files. */
export type Forbidden = 'changes' | 'tool' | 'some' | 'nothing';
export declare function forbiddenTools({ mustNotUseTools, forbiddenTools }: BehaviorOptions): string[];
export declare function isRisky(tool: string): boolean;
export declare function forbiddenBy(evaluators: readonly EvaluatorSpec[]): Forbidden;
