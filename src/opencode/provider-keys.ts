// What the catalog leaves unsaid. It lists a provider's variables with no word on which of them hold a key.

const KEY_NAME = /(KEY|TOKEN|SECRET|_PAT|PASSWORD|CREDENTIALS)(?!_ID$)(_|$)/i;
const GITHUB_TOKEN = /^(GH|GITHUB)(_ENTERPRISE)?_TOKEN$/;
const LOOPBACK = /^https?:\/\/(localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1\])(:\d+)?(\/|$)/i;

/** The variable that takes OpenCode's logins as JSON. */
export const LOGINS_VARIABLE = 'OPENCODE_AUTH_CONTENT';

/** The provider that serves some models to anyone, with no key. */
export const FREE_PROVIDER = 'opencode';

/** The one of Gemini's variables that its library reads. OpenCode only looks whether the others are set. */
export const GEMINI_KEY = 'GOOGLE_GENERATIVE_AI_API_KEY';

export const BEDROCK = 'amazon-bedrock';

export function isVertex(provider: string): boolean {
  return provider.startsWith('google-vertex');
}

/** Those of a provider's variables that hold a key, and not a region, a project or a resource's name. */
export function keyVariables(env: readonly string[]): string[] {
  const keys = env.filter((name) => KEY_NAME.test(name));
  return keys.length > 0 ? keys : [...env];
}

/** OpenCode never gets such a variable. */
export function isGitHubToken(variable: string): boolean {
  return GITHUB_TOKEN.test(variable);
}

export function isLocalAddress(url: string | undefined): boolean {
  return LOOPBACK.test(url ?? '');
}

/** A value for `LOGINS_VARIABLE`. */
export function loginExample(provider: string): string {
  const login =
    provider === 'github-copilot'
      ? { type: 'oauth', refresh: '<token>', access: '<token>', expires: 0 }
      : { type: 'api', key: '<token>' };
  return JSON.stringify({ [provider]: login });
}
