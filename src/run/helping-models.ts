import { anyNeeds } from '../evaluators/lookup.js';
import type { SettingsFor } from '../settings/roles.js';
import type { ModelCalls } from './model-calls.js';
import { offeredModel } from './model-check.js';
import { helpingModel, type PlannedCase, readingModel } from './planned-case.js';

type Settings = SettingsFor<'play' | 'judge'>;

const SETTINGS = { judge: 'judge-model', 'simulated user': 'user-model', reader: 'user-model' };

const NO_PLUGINS = "it is called without the project's plugins";

interface Use extends Pick<PlannedCase, 'source'> {
  role: keyof typeof SETTINGS;
  model: string;
}

/** Why a judge or a simulated user of the plan has no model to call. It calls none. */
export async function helperProblems(
  plan: readonly PlannedCase[],
  settings: Settings,
  models: ModelCalls,
): Promise<string[]> {
  const problems: string[] = [];
  for (const { role, model, source } of usesIn(plan, settings)) {
    const named = role === 'judge' ? settings.judgeModel : settings.userModel;
    // The agent's model was checked, but with the project's plugins.
    if (!named && (role === 'reader' || !source.offer?.hasPlugins)) continue;
    const problem = await models.problemAsking(source, model);
    // A reader is looked up only so that the catalog is waited for. The rules can take over from it.
    if (problem === undefined || role === 'reader') continue;
    problems.push(named ? `${SETTINGS[role]}: ${problem}` : refusal(role, model, NO_PLUGINS, problem));
  }
  return problems;
}

/**
 * Helping models are called with no tools and no plugins. Where that may be refused, each is tried now, before
 * an agent is paid for.
 */
export async function helperRefusals(
  plan: readonly PlannedCase[],
  settings: Settings,
  models: ModelCalls,
): Promise<string[]> {
  const refusals = new Map<string, string | undefined>();
  // Nothing is lost by a reader that is refused, since the rules take over.
  for (const use of usesIn(plan, settings).filter(({ role }) => role !== 'reader')) {
    const { role, model, source } = use;
    const key = `${model} ${JSON.stringify(source.offer?.described)}`;
    const doubt = refusals.has(key) ? undefined : doubtOf(use, models);
    if (doubt === undefined) continue;
    const fault = await models.probe(source, model);
    refusals.set(key, fault && refusal(role, model, doubt, fault));
  }
  return [...refusals.values()].filter((message) => message !== undefined);
}

function refusal(role: Use['role'], model: string, cause: string, fault: string): string {
  return `The ${role} cannot use ${model}: ${cause}. Name another in \`${SETTINGS[role]}\`. The fault was: ${fault}`;
}

function doubtOf({ model, source }: Use, models: ModelCalls): string | undefined {
  if (models.mayNeedPlugins(source, model)) return NO_PLUGINS;
  const isFree = source.offer && offeredModel(model, source.offer)?.isFree;
  return isFree ? "OpenCode's free models may refuse a request with no tools" : undefined;
}

function usesIn(plan: readonly PlannedCase[], settings: Settings): Use[] {
  const uses = new Map<string, Use>();
  for (const { testCase, need, source, model: agentModel } of plan) {
    const add = (role: Use['role'], model: string | false | undefined): void => {
      if (model) uses.set(`${role} ${model} ${need.configKey}`, { role, model, source });
    };
    add('judge', anyNeeds(testCase.evaluators, 'model') && helpingModel(settings.judgeModel, agentModel));
    add(
      'simulated user',
      testCase.strategy.type === 'simulated-user' && helpingModel(settings.userModel, agentModel),
    );
    add('reader', readingModel(settings, agentModel));
  }
  return [...uses.values()];
}
