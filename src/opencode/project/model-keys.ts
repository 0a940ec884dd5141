import { statOf } from '../../input/paths.js';
import { readText } from '../../input/text.js';
import { modelId, SCRIPTED } from '../model-name.js';
import {
  BEDROCK,
  FREE_PROVIDER,
  GEMINI_KEY,
  isGitHubToken,
  isLocalAddress,
  isVertex,
  keyVariables,
  LOGINS_VARIABLE,
  loginExample,
} from '../provider-keys.js';
import { type ProviderEntry, readConfigShape } from './config-shape.js';
import { LOCAL_PROVIDERS, PROVIDER_VARIABLES } from './provider-table.js';
import { providerEntriesOf } from './providers.js';

export interface WorkflowKeys {
  /** Each variable to set, with the repository secret that holds its value. */
  env: { variable: string; secret: string }[];
  /** For the user, where a key alone is not the story. */
  note?: string;
}

/** What a workflow must set for the model. `configFiles` are absolute, in loading order. */
export function workflowKeys(configFiles: string[], model: string): WorkflowKeys {
  if (model === SCRIPTED) return { env: [] };
  const { providerID: id, modelID } = modelId(model);
  if (id === '' || modelID === '')
    return { env: [], note: `The model "${model}" names no provider. Write it as provider/model.` };
  const own = entryOf(id, configFiles);
  const named = [...JSON.stringify(own ?? {}).matchAll(/\{env:([^}]+)\}/g)].map(([, name = '']) => name);
  const { variables, note } = needsOf(id, own, named);
  const env = [...new Set([...named, ...variables])]
    .filter((variable) => !isGitHubToken(variable))
    .map((variable) => ({ variable, secret: secretName(variable) }));
  return { env, ...(note && { note }) };
}

/** What the provider needs besides the variables that its entry has `named`. */
function needsOf(
  id: string,
  own: ProviderEntry | undefined,
  named: string[],
): { variables: string[]; note?: string } {
  const only = (note: string, ...variables: string[]) => ({ variables, note });
  const { apiKey, baseURL = own?.api, resourceName } = own?.options ?? {};
  const listed = own?.env ?? catalogVariables(id);
  const keys = keyVariables(listed ?? []);
  const token = named.find(isGitHubToken);
  if (token)
    return only(
      `The provider ${id} reads ${token}, which OpenCode never gets. Have it read another variable, with a token of its own.`,
    );
  if (baseURL === undefined ? LOCAL_PROVIDERS.includes(id) : isLocalAddress(baseURL))
    return only(
      `The provider ${id} is a server on the same machine, so the workflow must start it first.${own ? '' : ` Set ${keys[0]} to any value.`}`,
      ...(apiKey === undefined ? (own?.env ?? []) : []),
    );
  if (isVertex(id) && apiKey === undefined)
    return only(
      `The provider ${id} takes a Google Cloud login and no key. Add google-github-actions/auth, with its project_id, before this step.`,
    );
  const isPlaced = baseURL !== undefined || resourceName !== undefined || id === BEDROCK || isVertex(id);
  const places = isPlaced ? [] : (listed ?? []).filter((name) => !keys.includes(name));
  if (apiKey?.includes('{file:'))
    return only(`The key of ${id} is read from a file, which the workflow must write first.`, ...places);
  if (apiKey !== undefined) return { variables: places };
  if (listed === undefined)
    return own
      ? { variables: [] }
      : only(
          `Neither the project's config nor OpenCode's catalog has the provider ${id}. Describe it in opencode.json, or give the workflow what the plugin that adds it needs.`,
        );
  if (keys.some(isGitHubToken))
    return only(
      `The provider ${id} needs a login, since OpenCode never gets ${keys.find(isGitHubToken)}. The secret ${LOGINS_VARIABLE} holds it: ${loginExample(id)}`,
      LOGINS_VARIABLE,
    );
  if (id === BEDROCK && !own?.env)
    return only(
      'That secret is a Bedrock API key. To assume a role, add aws-actions/configure-aws-credentials before this step in its place. Set AWS_REGION unless it is us-east-1.',
      'AWS_BEARER_TOKEN_BEDROCK',
    );
  const variables = [...places, ...(keys.includes(GEMINI_KEY) ? [GEMINI_KEY] : keys.slice(0, 1))];
  return id === FREE_PROVIDER ? only("OpenCode's free models need no key.", ...variables) : { variables };
}

function entryOf(id: string, configFiles: string[]): ProviderEntry | undefined {
  const files = configFiles.filter((file) => statOf(file)?.isFile());
  const entries = providerEntriesOf(files.map((path) => readConfigShape(readText(path))));
  return Object.hasOwn(entries, id) ? entries[id] : undefined;
}

function catalogVariables(id: string): string[] | undefined {
  const rows = PROVIDER_VARIABLES.split(/\s+/).map((row) => row.split('='));
  return rows.find(([provider]) => provider === id)?.[1]?.split(',');
}

/** GitHub allows letters, digits and `_`, with no digit and no `GITHUB_` at the start. */
function secretName(variable: string): string {
  const name = variable.toUpperCase().replace(/\W/g, '_');
  return /^(\d|GITHUB_)/.test(name) ? `MODEL_${name}` : name;
}
