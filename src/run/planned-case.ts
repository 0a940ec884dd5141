import type { EvaluatorSpec } from '../evaluators/spec.js';
import { SCRIPTED } from '../opencode/model-name.js';
import type { Settings } from '../settings/schema.js';
import type { Case } from '../suite/case.js';
import type { SlotNeed } from './slots/slot.js';

export const DEFAULT_TIMEOUT_MS = 300_000;

/** One case on one model. */
export interface PlannedCase {
  testCase: Case;
  need: SlotNeed;
  /** As OpenCode knows it. Undefined for its default agent. */
  agent: string | undefined;
  /** The model that the setting or the case names. */
  chosenModel: string | undefined;
  /** That, or else the agent's or the project's. */
  model: string | undefined;
}

/** The setting beats the case. Undefined is the agent's or the project's own model. */
export function modelsOf(testCase: Case, settings: Settings): (string | undefined)[] {
  return settings.model.length > 0 ? settings.model : [testCase.model];
}

export function timeoutOf({ testCase }: PlannedCase, settings: Settings): number {
  return testCase.timeout ?? settings.timeout ?? DEFAULT_TIMEOUT_MS;
}

/** The judge's or the simulated user's model: a real one, or none. */
export function helpingModel(named: string | undefined, agentModel: string | undefined): string | undefined {
  const model = named ?? agentModel;
  return model === SCRIPTED ? undefined : model;
}

export function usesEvaluator(specs: readonly EvaluatorSpec[], ...types: string[]): boolean {
  return specs.some(({ type, members = [] }) => types.includes(type) || usesEvaluator(members, ...types));
}

export function runsJudgePrograms({ evaluators }: Case): boolean {
  return usesEvaluator(evaluators, 'code_judge', 'module', 'composite');
}
