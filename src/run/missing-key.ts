import type { Provider } from '../opencode/driver.js';
import {
  BEDROCK,
  isGitHubToken,
  isVertex,
  keyVariables,
  LOGINS_VARIABLE,
  loginExample,
} from '../opencode/provider-keys.js';

export interface KeyContext {
  /** Those that the project's config reads. */
  variables: readonly string[];
  /** OpenCode does not get this variable, since it is or holds the GitHub token. */
  isWithheld(variable: string): boolean;
  /** Why there may be no key, such as a pull request from a fork. */
  hint?: string | undefined;
}

const LOG_IN = 'log in with `opencode auth login`';

/** Says how to give the provider what it lacks. */
export function missingKey(model: string, provider: Provider, context: KeyContext): string {
  const { id } = provider;
  if (provider.hasExpiredLogin)
    return `The model ${model} needs your login for ${id}, which has expired. Renewing it here could log you out: send one prompt to ${id} in OpenCode, and run again.`;
  const lack = isVertex(id) && !provider.hasEmptyKey ? 'a Google Cloud project' : 'a key';
  const hint = context.hint ? ` ${context.hint}` : '';
  return `The model ${model} needs ${lack} for ${id}, and there is none. ${remedy(provider, context)}${hint}`;
}

function remedy({ id, env, hasEmptyKey }: Provider, { variables, isWithheld }: KeyContext): string {
  const keys = keyVariables(env);
  const never = (names: string[]): string =>
    `OpenCode never gets the GitHub token, so it does not see ${names.join(' and ')}.`;
  if (hasEmptyKey || keys.length === 0) {
    const withheld = variables.filter(isWithheld);
    const usual = keys.length > 0 ? `, usually ${keys[0]}` : '';
    return withheld.length > 0
      ? `${never(withheld)} Have its \`apiKey\` name another variable, with a token of its own.`
      : `Set the variable that its \`apiKey\` names${usual}.`;
  }
  if (isVertex(id))
    return 'Set GOOGLE_CLOUD_PROJECT, and log in with `gcloud auth application-default login` or GOOGLE_APPLICATION_CREDENTIALS.';
  if (id === BEDROCK)
    return 'Set AWS_BEARER_TOKEN_BEDROCK, or AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or AWS_PROFILE for a login in ~/.aws.';
  const withheld = [...keys, LOGINS_VARIABLE].filter(isWithheld);
  const open = keys.filter((name) => !isGitHubToken(name));
  const cure =
    open.length > 0
      ? `Set ${open.join(' or ')}${withheld.length > 0 ? ' to a key of its own' : ''}, or ${LOG_IN}.`
      : `Set ${LOGINS_VARIABLE} to ${loginExample(id)} with a token of its own, or ${LOG_IN}.`;
  return withheld.length > 0 ? `${never(withheld)} ${cure}` : cure;
}
