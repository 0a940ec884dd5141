import { nearest, nearMiss } from '../input/suggestion.js';
import type { ModelOffer, Provider } from '../opencode/driver.js';
import { modelId, SCRIPTED } from '../opencode/model-name.js';

/** OpenCode's own free models need no key, and nobody should send code to them without naming them. */
const FREE_PROVIDER = 'opencode';

function namesOf(providers: Provider[]): string[] {
  return providers.flatMap(({ id, models }) => models.map((model) => `${id}/${model}`));
}

function lacksKey({ id, env, key, options }: Provider, logins: ModelOffer['logins']): boolean {
  if (key || logins.includes(id) || id === FREE_PROVIDER) return false;
  // `{env:NAME}` gives an empty text when the variable is not set.
  if (options.apiKey !== undefined) return options.apiKey === '';
  return !options.baseURL && env.length > 0 && env.every((name) => name.endsWith('_API_KEY'));
}

/**
 * The name is wrong on every machine. A provider that is unknown here may be in somebody's own configuration,
 * and without a key OpenCode hides its own paid models.
 */
export async function isMisnamed(name: string, offer: ModelOffer): Promise<boolean> {
  const { providerID, modelID } = modelId(name);
  const all = [...offer.providers, ...(await offer.allProviders())];
  const provider = all.find(({ id }) => id === providerID);
  if (providerID === FREE_PROVIDER && !provider?.key && !offer.logins.includes(providerID)) return false;
  if (provider) return !provider.models.includes(modelID);
  const offering = all.filter(({ models }) => models.includes(modelID)).map(({ id }) => id);
  return modelID === '' || nearMiss(providerID, offering) !== undefined;
}

/** Why the model cannot be called, if it cannot. Undefined stands for OpenCode's own choice. */
export async function modelProblem(
  name: string | undefined,
  offer: ModelOffer,
  missingKeyHint?: string,
): Promise<string | undefined> {
  const { providers, logins } = offer;
  const hint = missingKeyHint ? ` ${missingKeyHint}` : '';
  if (name === undefined) {
    const usable = providers.filter((one) => !lacksKey(one, logins) && (one.id !== FREE_PROVIDER || one.key));
    if (usable.length > 0) return undefined;
    return `No model is named and no provider has a key. Set \`model\` to provider/model and give that provider's key, or to ${SCRIPTED} to play the cases' scripts.${hint}`;
  }
  const { providerID, modelID } = modelId(name);
  const connected = providers.find(({ id }) => id === providerID);
  const provider = connected ?? (await offer.allProviders()).find(({ id }) => id === providerID);
  if (provider?.models.includes(modelID)) {
    if (connected && !lacksKey(connected, logins)) return undefined;
    const remedy =
      provider.env.length > 0
        ? `Set ${provider.env.join(' or ')}`
        : 'Set the variable that its `apiKey` names';
    return `The model ${name} needs a key for ${providerID}, and there is none. ${remedy}, or log in with \`opencode auth login\`.${hint}`;
  }
  const candidates = provider ? namesOf([provider]) : [SCRIPTED, ...namesOf(providers)];
  const form = name.includes('/') ? '' : ' Write it as provider/model.';
  const closeness = (candidate: string): string =>
    form ? modelId(candidate).modelID || candidate : candidate;
  const near = nearest(name, candidates.map(closeness), 3);
  const shown = near.map((short) => candidates.find((candidate) => closeness(candidate) === short));
  return `The model "${name}" does not exist.${form} The nearest are: ${shown.join(', ')}.`;
}
