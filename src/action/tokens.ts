const GITHUB_TOKENS = ['INPUT_GITHUB-TOKEN', 'GITHUB_TOKEN', 'GH_TOKEN', 'ACTIONS_ID_TOKEN_REQUEST_TOKEN'];

/** A shorter token is a placeholder, and may be part of any value. */
const SHORTEST_TOKEN = 8;

export interface WithheldTokens {
  secrets: string[];
  /** `@actions/artifact` reads its token from the environment. Call this once no child can start any more. */
  restoreArtifactToken(): void;
}

/** Takes the runner's tokens out of the environment, under whatever name, so that no child inherits one. */
export function withholdTokens(env: NodeJS.ProcessEnv, token: string | undefined): WithheldTokens {
  const artifactToken = env.ACTIONS_RUNTIME_TOKEN;
  const names = [...GITHUB_TOKENS, 'ACTIONS_RUNTIME_TOKEN'];
  const values = new Set([token, ...names.map((name) => env[name])]);
  const secrets = [...values].flatMap((value) => (value && value.length >= SHORTEST_TOKEN ? value : []));
  for (const [name, value] of Object.entries(env))
    if (names.includes(name) || secrets.some((secret) => value?.includes(secret))) delete env[name];
  return {
    secrets,
    restoreArtifactToken() {
      if (artifactToken) env.ACTIONS_RUNTIME_TOKEN = artifactToken;
    },
  };
}
