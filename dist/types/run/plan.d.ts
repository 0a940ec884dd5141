import type { SettingsFor } from '../settings/roles.js';
import type { Case } from '../suite/case.js';
import type { Inventories } from './inventory.js';
import type { ModelCalls } from './model-calls.js';
import { type PlannedCase } from './planned-case.js';
import type { Pool } from './slots/pool.js';
import type { Templates } from './slots/templates.js';
interface PlanRequest {
    settings: SettingsFor<'play' | 'judge'>;
    templates: Templates;
    pool: Pool;
    models: ModelCalls;
    inventories: Inventories;
    notice(message: string): void;
}
/** Pairs each case with its models, and refuses an unknown agent, model or command before any agent is run. */
export declare function planCases(cases: readonly Case[], request: PlanRequest): Promise<PlannedCase[]>;
export {};
