import type { Model, ModelOffer } from '../opencode/driver.js';
import { type KeyContext } from './missing-key.js';
/** Undefined when no provider that is set up has it. */
export declare function offeredModel(name: string, { providers }: ModelOffer): Model | undefined;
/** The catalog that OpenCode has loaded has it, with or without a key. */
export declare function isListed(name: string, offer: ModelOffer): Promise<boolean>;
/**
 * The model that OpenCode picks when none is named, but of a provider that can be called. Never a free one:
 * nobody should send code to those without naming them.
 */
export declare function defaultModel(offer: ModelOffer): string | undefined;
export declare function noDefaultModel({ described }: ModelOffer, hint: string | undefined): string;
/**
 * The name is wrong on every machine. A provider that is unknown here may be in somebody's own configuration,
 * and without a key OpenCode hides its own paid models.
 */
export declare function isMisnamed(name: string, offer: ModelOffer): Promise<boolean>;
/** Why the model cannot be called, if it cannot. */
export declare function modelProblem(name: string, offer: ModelOffer, context: KeyContext): Promise<string | undefined>;
