import type { AskModel } from '../evaluators/context.js';
import type { Driver, ModelOffer } from '../opencode/driver.js';
import type { ProjectConfig } from '../opencode/project/config.js';
import type { Usage } from '../timeline/recording.js';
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
/** Checks models beforehand, and calls those of the judge, the simulated user and the reader: with no secret, and counted. */
export declare class ModelCalls {
    private readonly request;
    constructor(request: ModelCallsRequest);
    /** Why the model cannot be called, if it cannot. */
    problemWith(model: string | undefined, offer: ModelOffer): Promise<string | undefined>;
    /** The keys in the offer are secrets from here on. */
    learnKeys({ providers }: ModelOffer): void;
    /** Why `asker` could not call the model, if it could not. */
    problemAsking(config: ProjectConfig, model: string): Promise<string | undefined>;
    /** The rules can take over from a reader, so one that cannot be called stops no run, and gets little time. */
    reader(config: ProjectConfig, model: string, spent: Usage[]): AskModel;
    /** What each call costs is added to `spent`. */
    asker(config: ProjectConfig, model: string, spent: Usage[], mostMs?: number): AskModel;
}
export {};
