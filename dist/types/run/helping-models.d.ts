import type { SettingsFor } from '../settings/roles.js';
import type { ModelCalls } from './model-calls.js';
import { type PlannedCase } from './planned-case.js';
type Settings = SettingsFor<'play' | 'judge'>;
/** Why a judge or a simulated user of the plan has no model to call. It calls none. */
export declare function helperProblems(plan: readonly PlannedCase[], settings: Settings, models: ModelCalls): Promise<string[]>;
/**
 * Helping models are called with no tools and no plugins. Where that may be refused, each is tried now, before
 * an agent is paid for.
 */
export declare function helperRefusals(plan: readonly PlannedCase[], settings: Settings, models: ModelCalls): Promise<string[]>;
export {};
