import type { AskModel } from '../evaluators/context.js';
import { messageOf } from '../input/problem.js';
import type { Driver, ModelOffer, ModelSource } from '../opencode/driver.js';
import { UnusableReply } from '../opencode/faults.js';
import type { ProjectConfig } from '../opencode/project/config.js';
import { isGitHubToken } from '../opencode/provider-keys.js';
import { unlessAborted } from '../process/abort.js';
import type { Usage } from '../timeline/recording.js';
import { fittedAsking } from './fitted-asking.js';
import type { KeyContext } from './missing-key.js';
import { isListed, modelProblem, noDefaultModel } from './model-check.js';
import { DEFAULT_TIMEOUT_MS } from './planned-case.js';
import type { Secrets } from './secrets.js';
import type { Spending } from './spending.js';

interface ModelCallsRequest {
  driver: Pick<Driver, 'plainModels' | 'environment' | 'fallBackTo'>;
  secrets: Secrets;
  spending: Spending;
  signal: AbortSignal;
  timeoutMs: number | undefined;
  missingKeyHint?: string | undefined;
}

const READING_MS = 60_000;
const NO_CATALOG =
  'OpenCode could not download its catalog, so a new model may be missing. Describe it under `provider` in opencode.json.';

/** Checks models beforehand, and calls those of the judge, the simulated user and the reader: with no secret, and counted. */
export class ModelCalls {
  constructor(private readonly request: ModelCallsRequest) {}

  /** Why the model cannot be called, if it cannot. One that is not listed waits for the catalog. */
  async problemWith(
    model: string | undefined,
    offer: ModelOffer,
    config: ProjectConfig,
  ): Promise<string | undefined> {
    const { missingKeyHint, signal } = this.request;
    if (model === undefined) return noDefaultModel(offer, missingKeyHint);
    const check = (): Promise<string | undefined> => modelProblem(model, offer, this.keyContext(config));
    if ((await check()) === undefined) return undefined;
    const isSettled =
      !model.includes('/') ||
      (await isListed(model, offer)) ||
      (await unlessAborted(offer.awaitCatalog(), signal));
    // An offer that is not outdated by a new catalog has taken it in.
    const problem = await check();
    return problem && !isSettled ? `${problem} ${NO_CATALOG}` : problem;
  }

  /** The keys in the offer are secrets from here on. */
  learnKeys({ providers }: ModelOffer): void {
    this.request.secrets.add(...providers.flatMap(({ keys }) => keys));
  }

  /** A session that names no model, such as a plugin's, gets the first of these that its project has. */
  fallBackTo(models: readonly string[]): void {
    this.request.driver.fallBackTo(models);
  }

  /** Why `asker` could not call the model, if it could not. Not for while trials run, as it may wait for the catalog. */
  async problemAsking(source: ModelSource, model: string): Promise<string | undefined> {
    const offer = await this.plainOffer(source);
    const problem = await this.problemWith(model, offer, source.config);
    return problem && offer.isOutdated ? this.problemAsking(source, model) : problem;
  }

  /** The model may answer the agent, whose plugins log in or set the provider up, and yet not `asker`. */
  mayNeedPlugins(source: ModelSource, model: string): boolean {
    return this.request.driver.plainModels(source).mayNeedPlugins(model);
  }

  /** Asks the model for one word, with nothing of the project. Resolves with the fault, if there is one. */
  async probe(source: ModelSource, model: string): Promise<string | undefined> {
    try {
      await this.reader(
        source,
        model,
        [],
      )(() => ({ system: 'Answer with one word.', prompt: 'Say "ready".' }));
      return undefined;
    } catch (error) {
      this.request.signal.throwIfAborted();
      return error instanceof UnusableReply ? undefined : messageOf(error);
    }
  }

  /** The rules can take over from a reader, so one that cannot be called stops no trial, and gets little time. */
  reader(source: ModelSource, model: string, spent: Usage[]): AskModel {
    const ask = this.asker(source, model, spent, READING_MS);
    return async (write) => {
      const problem = await modelProblem(
        model,
        await this.plainOffer(source),
        this.keyContext(source.config),
      );
      if (problem) throw new Error(problem);
      return ask(write);
    };
  }

  /** What each call costs is added to `spent`. */
  asker(source: ModelSource, model: string, spent: Usage[], mostMs = Infinity): AskModel {
    const { driver, secrets, spending, signal } = this.request;
    const timeoutMs = Math.min(this.request.timeoutMs ?? DEFAULT_TIMEOUT_MS, mostMs);
    const onUsage = (usage: Usage): void => {
      spent.push(usage);
      spending.add(usage.cost);
    };
    return fittedAsking({
      name: model,
      room: () => driver.plainModels(source).room(model),
      ask: (prompt) =>
        driver.plainModels(source).ask({ ...secrets.clean(prompt), model, timeoutMs, signal, onUsage }),
    });
  }

  private async plainOffer(source: ModelSource): Promise<ModelOffer> {
    const offer = await this.request.driver.plainModels(source).offer();
    this.learnKeys(offer);
    return offer;
  }

  private keyContext({ variables }: ProjectConfig): KeyContext {
    const { driver, missingKeyHint: hint } = this.request;
    const isWithheld = (name: string): boolean =>
      isGitHubToken(name) || (process.env[name] !== undefined && driver.environment[name] === undefined);
    return { variables, isWithheld, hint };
  }
}
