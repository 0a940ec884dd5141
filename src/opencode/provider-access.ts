import { BEDROCK, FREE_PROVIDER, isLocalAddress, isVertex, keyVariables } from './provider-keys.js';

type Option = 'apiKey' | 'authToken' | 'baseURL' | 'profile' | 'project';

/** A provider as OpenCode has loaded it. */
export interface ProviderSetup {
  id: string;
  env: string[];
  /** What OpenCode took from one of those variables. */
  key: string | undefined;
  /** `baseURL` is the project's own, and `headers` are names. */
  options: { [Name in Option]?: string | undefined } & { headers: string[] };
  /** Its models'. */
  addresses: (string | undefined)[];
  /** The project has an entry for it. */
  isDescribed: boolean;
}

/** What the server has with which to prove who calls. */
export interface Credentials {
  environment: Record<string, string>;
  /** By provider. */
  logins: Record<string, unknown>;
}

/** What OpenCode gives its free models in place of a key. */
const NO_KEY = 'public';
const KEY_HEADER = /auth|key|token/i;

/** OpenCode asks Amazon's library for a login only when one of these is set, or `profile`. */
const AWS_LOGINS = [
  'AWS_PROFILE',
  'AWS_ACCESS_KEY_ID',
  'AWS_WEB_IDENTITY_TOKEN_FILE',
  'AWS_CONTAINER_CREDENTIALS_RELATIVE_URI',
  'AWS_CONTAINER_CREDENTIALS_FULL_URI',
];

/** In doubt it has: the provider's own answer then tells what is missing. */
export function hasAccess(
  { id, isDescribed, env, key, options, addresses }: ProviderSetup,
  given: Credentials,
): boolean {
  const isSet = (name: string): boolean => Boolean(given.environment[name]);
  if (Object.hasOwn(given.logins, id) || options.authToken) return true;
  if (id === BEDROCK && (options.profile || AWS_LOGINS.some(isSet))) return true;
  // Its login may be the machine's own, of which nothing tells.
  if (isVertex(id) && (options.project || isSet('GOOGLE_VERTEX_PROJECT'))) return true;
  if (id === 'cloudflare-ai-gateway' && isSet('CF_AIG_TOKEN')) return true;
  // `{env:NAME}` gives an empty text when the variable is not set, and OpenCode then sends that.
  if (options.apiKey !== undefined)
    return options.apiKey !== '' && (id !== FREE_PROVIDER || options.apiKey !== NO_KEY);
  if (key || env.length === 0 || keyVariables(env).some(isSet)) return true;
  if (!isDescribed) return false;
  return (
    Boolean(options.baseURL) ||
    options.headers.some((name) => KEY_HEADER.test(name)) ||
    addresses.some(isLocalAddress)
  );
}
