import type { AskModel } from '../../evaluators/context.js';
import { InputError } from '../../input/problem.js';
import type { Ending } from '../../run/ending.js';
import { ModelCalls } from '../../run/model-calls.js';
import { helpingModel } from '../../run/planned-case.js';
import { withOpenCode } from '../../run/start.js';
import type { Settings } from '../../settings/schema.js';
import type { Usage } from '../../timeline/recording.js';

/** Asks the judge's model, and adds what each call costs to `spent`. */
export type Asker = (spent: Usage[]) => AskModel;

/** Starts OpenCode for the judge alone. `asker` is undefined, and nothing starts, when no real model is named. */
export async function withJudgeModel<T>(
  settings: Settings,
  { signal, spending }: Ending,
  use: (asker: Asker | undefined) => Promise<T>,
): Promise<T> {
  const model = helpingModel(settings.judgeModel, settings.model[0]);
  if (model === undefined) return use(undefined);
  const request = { settings, withCatalog: true, signal, onProgress() {}, notice() {} };
  return withOpenCode(request, async ({ driver, secrets, config }) => {
    const models = new ModelCalls({ driver, secrets, spending, signal, timeoutMs: settings.timeout });
    const problem = await models.problemAsking(config, model);
    if (problem) throw new InputError(`judge-model: ${problem}`);
    return use((spent) => models.asker(config, model, spent));
  });
}
