import { nearest, nearMiss } from '../input/suggestion.js';
import type { Model, ModelOffer, Provider } from '../opencode/driver.js';
import { modelId, SCRIPTED } from '../opencode/model-name.js';
import { FREE_PROVIDER } from '../opencode/provider-keys.js';
import { type KeyContext, missingKey } from './missing-key.js';

function namesOf(providers: Provider[]): string[] {
  return providers.flatMap(({ id, models }) => models.map((model) => `${id}/${model.id}`));
}

function offers({ models }: Provider, id: string): boolean {
  return models.some((model) => model.id === id);
}

/** Undefined when no provider that is set up has it. */
export function offeredModel(name: string, { providers }: ModelOffer): Model | undefined {
  const { providerID, modelID } = modelId(name);
  return providers.find(({ id }) => id === providerID)?.models.find(({ id }) => id === modelID);
}

/** The catalog that OpenCode has loaded has it, with or without a key. */
export async function isListed(name: string, offer: ModelOffer): Promise<boolean> {
  return offeredModel(name, offer) !== undefined || namesOf(await offer.allProviders()).includes(name);
}

/** A project that describes providers gets its default from those alone. */
function candidatesIn({ providers, described }: ModelOffer): Provider[] {
  const ids = Object.keys(described);
  return providers.filter(({ id }) => ids.length === 0 || ids.includes(id));
}

/**
 * The model that OpenCode picks when none is named, but of a provider that can be called. Never a free one:
 * nobody should send code to those without naming them.
 */
export function defaultModel(offer: ModelOffer): string | undefined {
  const provider = candidatesIn(offer).find(({ hasAccess, defaultModel }) => hasAccess && defaultModel);
  return provider && `${provider.id}/${provider.defaultModel}`;
}

export function noDefaultModel({ described }: ModelOffer, hint: string | undefined): string {
  const ids = Object.keys(described);
  const which = ids.length > 0 ? ` of the project's (${ids.join(', ')})` : '';
  return `No model is named and no provider${which} has a key. Set \`model\` to provider/model and give that provider's key, or to ${SCRIPTED} to play the cases' scripts.${hint ? ` ${hint}` : ''}`;
}

/**
 * The name is wrong on every machine. A provider that is unknown here may be in somebody's own configuration,
 * and without a key OpenCode hides its own paid models.
 */
export async function isMisnamed(name: string, offer: ModelOffer): Promise<boolean> {
  const { providerID, modelID } = modelId(name);
  const all = [...offer.providers, ...(await offer.allProviders())];
  const provider = all.find(({ id }) => id === providerID);
  if (providerID === FREE_PROVIDER && !provider?.hasAccess) return false;
  if (provider) return !offers(provider, modelID);
  const offering = all.filter((each) => offers(each, modelID)).map(({ id }) => id);
  return modelID === '' || nearMiss(providerID, offering) !== undefined;
}

/** Why the model cannot be called, if it cannot. */
export async function modelProblem(
  name: string,
  offer: ModelOffer,
  context: KeyContext,
): Promise<string | undefined> {
  const { providers } = offer;
  const { providerID, modelID } = modelId(name);
  const connected = providers.find(({ id }) => id === providerID);
  const model = offeredModel(name, offer);
  if (model && (connected?.hasAccess || model.isFree)) return undefined;
  const provider = connected ?? (await offer.allProviders()).find(({ id }) => id === providerID);
  if (provider && offers(provider, modelID)) return missingKey(name, provider, context);
  const candidates = provider ? namesOf([provider]) : [SCRIPTED, ...namesOf(providers)];
  const form = name.includes('/') ? '' : ' Write it as provider/model.';
  const closeness = (candidate: string): string =>
    form ? modelId(candidate).modelID || candidate : candidate;
  const near = nearest(name, candidates.map(closeness), 3);
  const shown = near
    .map((short) => candidates.find((candidate) => closeness(candidate) === short))
    .join(', ');
  if (provider?.id === FREE_PROVIDER && !provider.hasAccess && modelID !== '')
    return `${missingKey(name, provider, context)} With no key OpenCode lists only its free models, such as: ${shown}.`;
  return `The model "${name}" does not exist.${form}${shown && ` The nearest are: ${shown}.`}`;
}
