import type { AskModel } from '../evaluators/context.js';
import type { Driver, ModelOffer } from '../opencode/driver.js';
import type { ProjectConfig } from '../opencode/project/config.js';
import type { Usage } from '../timeline/recording.js';
import { fittedAsking } from './fitted-asking.js';
import { modelProblem } from './model-check.js';
import { DEFAULT_TIMEOUT_MS } from './planned-case.js';
import type { Secrets } from './secrets.js';
import type { Spending } from './spending.js';

interface ModelCallsRequest {
  driver: Pick<Driver, 'plainModels'>;
  secrets: Secrets;
  spending: Spending;
  signal: AbortSignal;
  timeoutMs: number | undefined;
  missingKeyHint?: string | undefined;
}

const READING_MS = 60_000;

/** Checks models beforehand, and calls those of the judge, the simulated user and the reader: with no secret, and counted. */
export class ModelCalls {
  constructor(private readonly request: ModelCallsRequest) {}

  /** Why the model cannot be called, if it cannot. */
  problemWith(model: string | undefined, offer: ModelOffer): Promise<string | undefined> {
    return modelProblem(model, offer, this.request.missingKeyHint);
  }

  /** The keys in the offer are secrets from here on. */
  learnKeys({ providers }: ModelOffer): void {
    this.request.secrets.add(...providers.flatMap(({ key, options }) => [key, options.apiKey]));
  }

  /** Why `asker` could not call the model, if it could not. */
  async problemAsking(config: ProjectConfig, model: string): Promise<string | undefined> {
    const offer = await this.request.driver.plainModels(config).offer();
    this.learnKeys(offer);
    return this.problemWith(model, offer);
  }

  /** The rules can take over from a reader, so one that cannot be called stops no run, and gets little time. */
  reader(config: ProjectConfig, model: string, spent: Usage[]): AskModel {
    const ask = this.asker(config, model, spent, READING_MS);
    return async (write) => {
      const problem = await this.problemAsking(config, model);
      if (problem) throw new Error(problem);
      return ask(write);
    };
  }

  /** What each call costs is added to `spent`. */
  asker(config: ProjectConfig, model: string, spent: Usage[], mostMs = Infinity): AskModel {
    const { driver, secrets, spending, signal } = this.request;
    const timeoutMs = Math.min(this.request.timeoutMs ?? DEFAULT_TIMEOUT_MS, mostMs);
    const onUsage = (usage: Usage): void => {
      spent.push(usage);
      spending.add(usage.cost);
    };
    return fittedAsking({
      name: model,
      room: () => driver.plainModels(config).room(model),
      ask: (prompt) =>
        driver.plainModels(config).ask({ ...secrets.clean(prompt), model, timeoutMs, signal, onUsage }),
    });
  }
}
