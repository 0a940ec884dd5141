import type { AskModel } from '../evaluators/context.js';
import type { Driver, ModelOffer, ModelSource } from '../opencode/driver.js';
import type { ProjectConfig } from '../opencode/project/config.js';
import type { Usage } from '../timeline/recording.js';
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
/** Checks models beforehand, and calls those of the judge, the simulated user and the reader: with no secret, and counted. */
export declare class ModelCalls {
    private readonly request;
    constructor(request: ModelCallsRequest);
    /** Why the model cannot be called, if it cannot. One that is not listed waits for the catalog. */
    problemWith(model: string | undefined, offer: ModelOffer, config: ProjectConfig): Promise<string | undefined>;
    /** The keys in the offer are secrets from here on. */
    learnKeys({ providers }: ModelOffer): void;
    /** A session that names no model, such as a plugin's, gets the first of these that its project has. */
    fallBackTo(models: readonly string[]): void;
    /** Why `asker` could not call the model, if it could not. Not for while trials run, as it may wait for the catalog. */
    problemAsking(source: ModelSource, model: string): Promise<string | undefined>;
    /** The model may answer the agent, whose plugins log in or set the provider up, and yet not `asker`. */
    mayNeedPlugins(source: ModelSource, model: string): boolean;
    /** Asks the model for one word, with nothing of the project. Resolves with the fault, if there is one. */
    probe(source: ModelSource, model: string): Promise<string | undefined>;
    /** The rules can take over from a reader, so one that cannot be called stops no trial, and gets little time. */
    reader(source: ModelSource, model: string, spent: Usage[]): AskModel;
    /** What each call costs is added to `spent`. */
    asker(source: ModelSource, model: string, spent: Usage[], mostMs?: number): AskModel;
    private plainOffer;
    private keyContext;
}
export {};
