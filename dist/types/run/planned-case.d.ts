import type { Program } from '../evaluators/define.js';
import type { ModelSource } from '../opencode/driver.js';
import type { SettingsFor } from '../settings/roles.js';
import type { Case } from '../suite/case.js';
import type { CaseIdentity } from '../verdict/case.js';
import type { CaseFiles } from './slots/case-files.js';
import type { SlotNeed } from './slots/need.js';
export declare const DEFAULT_TIMEOUT_MS = 300000;
/** One case on one model. */
export interface PlannedCase extends CaseFiles {
    testCase: Case;
    need: SlotNeed;
    /** As OpenCode knows it. Undefined for its default agent. */
    agent: string | undefined;
    /** The model that the case's command, the setting, the case, the agent or the project names, else the default. */
    model: string;
    /** The setting's, else the agent's. */
    variant: string | undefined;
    /** The providers of its judge, simulated user and reader. */
    source: ModelSource;
    /** `model` is the setting's, and not what the case or the project would have had. */
    modelOverridden: boolean;
    /** The model of its own that plays a command which runs as a subtask. */
    subtaskModel: string | undefined;
}
/** The setting beats the case. Undefined is the agent's or the project's own model. */
export declare function modelsOf(testCase: Case, settings: SettingsFor<'play'>): (string | undefined)[];
export declare function timeoutOf({ testCase }: PlannedCase, settings: SettingsFor<'play'>): number;
/** The judge's or the simulated user's model: a real one, or none. */
export declare function helpingModel(named: string | undefined, agentModel: string | undefined): string | undefined;
/** The model that reads consent. Undefined when the rules do. */
export declare function readingModel({ reader, userModel }: Pick<SettingsFor<'play'>, 'reader' | 'userModel'>, agentModel: string | undefined): string | undefined;
export declare function identityOf(testCase: Case, planned: Pick<CaseIdentity, 'agent' | 'model' | 'variant'>, fingerprint?: string): CaseIdentity;
/** The programs of the user's that judge the case. */
export declare function judgePrograms({ evaluators, file }: Case, project: string): Program[];
/** Each model that the plan has, as people read it. */
export declare function modelsIn(plan: readonly PlannedCase[]): string[];
