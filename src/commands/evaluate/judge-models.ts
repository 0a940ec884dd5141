import type { AskModel } from '../../evaluators/context.js';
import { InputError } from '../../input/problem.js';
import { modelProblem } from '../../run/model-check.js';
import { plainOffer } from '../../run/plan.js';
import { DEFAULT_TIMEOUT_MS, helpingModel } from '../../run/planned-case.js';
import { withEngine } from '../../run/start.js';
import type { Settings } from '../../settings/schema.js';
import type { Usage } from '../../timeline/recording.js';

/** Each call has its own `onUsage`, so that cost can be told by trial. */
export type MeteredAsk = (
  request: Parameters<AskModel>[0],
  onUsage: (usage: Usage) => void,
) => Promise<string>;

/** Starts OpenCode for the judge alone. `ask` is undefined, and nothing starts, when no real model is named. */
export async function withJudgeModel<T>(
  settings: Settings,
  use: (ask: MeteredAsk | undefined) => Promise<T>,
  signal: AbortSignal,
): Promise<T> {
  const model = helpingModel(settings.judgeModel, settings.model[0]);
  if (model === undefined) return use(undefined);
  const silent = { onProgress() {}, notice() {} };
  const request = {
    settings: { ...settings, sandbox: 'off' as const },
    privatePaths: [],
    withCatalog: true,
    signal,
  };
  return withEngine({ ...request, ...silent }, async (engine) => {
    const models = engine.plainModels(engine.templates.config);
    const problem = await modelProblem(model, await plainOffer(engine, models));
    if (problem) throw new InputError(`judge-model: ${problem}`);
    const timeoutMs = settings.timeout ?? DEFAULT_TIMEOUT_MS;
    return use((question, onUsage) =>
      models.ask({ ...engine.secrets.clean(question), model, timeoutMs, signal, onUsage }),
    );
  });
}
