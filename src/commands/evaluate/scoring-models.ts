import type { AskModel } from '../../evaluators/context.js';
import type { EvaluatorSpec } from '../../evaluators/spec.js';
import { InputError } from '../../input/problem.js';
import type { Ending } from '../../run/ending.js';
import { findLayout } from '../../run/layout.js';
import { ModelCalls } from '../../run/model-calls.js';
import { helpingModel, readingModel } from '../../run/planned-case.js';
import { ModelReader } from '../../run/reader/reader.js';
import { withOpenCode } from '../../run/start.js';
import type { Settings } from '../../settings/schema.js';
import type { Usage } from '../../timeline/recording.js';

/** Each adds what its calls cost to `spent`, and is missing when no real model is named for it. */
export interface ScoringModels {
  judge?: ((spent: Usage[]) => AskModel) | undefined;
  reader?: ((spent: Usage[], evaluators: readonly EvaluatorSpec[]) => ModelReader) | undefined;
}

/** Starts OpenCode for the judge and the reader alone, and nothing when neither has work. */
export async function withScoringModels<T>(
  settings: Settings,
  { signal, spending }: Ending,
  hasUnreadWords: () => boolean,
  use: (models: ScoringModels) => Promise<T>,
): Promise<T> {
  const judge = helpingModel(settings.judgeModel, undefined);
  const named = readingModel(settings, undefined);
  const model = named !== undefined && hasUnreadWords() ? named : undefined;
  if (judge === undefined && model === undefined) return use({});
  const layout = findLayout({ ...settings, skills: [], plugins: [], include: [] });
  const request = { settings, layout, withCatalog: true, signal, onProgress() {}, notice() {} };
  return withOpenCode(request, async ({ driver, secrets, config }) => {
    const models = new ModelCalls({ driver, secrets, spending, signal, timeoutMs: settings.timeout });
    const problem = judge && (await models.problemAsking({ config }, judge));
    if (problem) throw new InputError(`judge-model: ${problem}`);
    // A new model makes it wait for the catalog. Any problem with a reader leaves the words to the rules.
    if (model) await models.problemAsking({ config }, model);
    return use({
      judge: judge === undefined ? undefined : (spent) => models.asker({ config }, judge, spent),
      reader:
        model === undefined
          ? undefined
          : (spent, evaluators) =>
              new ModelReader({ model, ask: models.reader({ config }, model, spent), evaluators, signal }),
    });
  });
}
