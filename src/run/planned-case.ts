import { foldersOf } from '../evaluators/context.js';
import type { Program } from '../evaluators/define.js';
import { programsOf } from '../evaluators/lookup.js';
import type { ModelSource } from '../opencode/driver.js';
import { SCRIPTED } from '../opencode/model-name.js';
import type { SettingsFor } from '../settings/roles.js';
import type { Case } from '../suite/case.js';
import type { CaseIdentity } from '../verdict/case.js';
import type { CaseFiles } from './slots/case-files.js';
import type { SlotNeed } from './slots/need.js';

export const DEFAULT_TIMEOUT_MS = 300_000;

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
export function modelsOf(testCase: Case, settings: SettingsFor<'play'>): (string | undefined)[] {
  return settings.model.length > 0 ? settings.model : [testCase.model];
}

export function timeoutOf({ testCase }: PlannedCase, settings: SettingsFor<'play'>): number {
  return testCase.timeout ?? settings.timeout ?? DEFAULT_TIMEOUT_MS;
}

/** The judge's or the simulated user's model: a real one, or none. */
export function helpingModel(named: string | undefined, agentModel: string | undefined): string | undefined {
  const model = named ?? agentModel;
  return model === SCRIPTED ? undefined : model;
}

/** The model that reads consent. Undefined when the rules do. */
export function readingModel(
  { reader, userModel }: Pick<SettingsFor<'play'>, 'reader' | 'userModel'>,
  agentModel: string | undefined,
): string | undefined {
  return reader === 'model' ? helpingModel(userModel, agentModel) : undefined;
}

export function identityOf(
  testCase: Case,
  planned: Pick<CaseIdentity, 'agent' | 'model' | 'variant'>,
  fingerprint?: string,
): CaseIdentity {
  const { key, id, file, line, description, critical, definition, unnamed } = testCase;
  return {
    key,
    id,
    file,
    line,
    description,
    critical,
    definition,
    unnamed,
    agent: planned.agent,
    model: planned.model,
    variant: planned.variant,
    fingerprint,
  };
}

/** The programs of the user's that judge the case. */
export function judgePrograms({ evaluators, file }: Case, project: string): Program[] {
  return programsOf(evaluators, foldersOf(file, project));
}

/** Each model that the plan has, as people read it. */
export function modelsIn(plan: readonly PlannedCase[]): string[] {
  const names = plan.flatMap(({ model, variant, subtaskModel }) => [
    variant ? `${model} (variant ${variant})` : model,
    ...(subtaskModel ? [subtaskModel] : []),
  ]);
  return [...new Set(names)];
}
