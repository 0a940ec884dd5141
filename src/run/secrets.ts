import { existsSync } from 'node:fs';

const SECRET_NAME = /KEY|TOKEN|SECRET|PASSW|PASSPHRASE|CREDENTIAL|(^|_)(AUTH|PAT|DSN)(_|$)/i;
const NOT_SECRET_NAME =
  /^(GIT_CONFIG_KEY_\d+|INPUT_COMMENT-KEY|.*_(URL|FILE|PATH|DIR|SOCK|TYPE|MAX|LIMIT|NAME))$/i;
const GITHUB_ACCESS =
  /^(INPUT_|ACTIONS_|STATE_)|^(GH|GITHUB)(_ENTERPRISE)?_TOKEN$|^GITHUB_(ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)$/;

/** A shorter value would be found in ordinary text. */
const MIN_LENGTH = 8;
const MAX_TEXT = 200_000;

export function isSecretName(name: string): boolean {
  return SECRET_NAME.test(name) && !NOT_SECRET_NAME.test(name);
}

/** The environment without the GitHub token, under any name, and without the runner's own channels. */
export function withoutGitHubAccess(
  env: NodeJS.ProcessEnv,
  tokens: readonly string[],
): Record<string, string> {
  const known = [...tokens, env.GITHUB_TOKEN, env.GH_TOKEN].filter(
    (token): token is string => token !== undefined && token.length >= MIN_LENGTH,
  );
  return Object.fromEntries(
    Object.entries(env).flatMap(([name, value]) =>
      value === undefined || GITHUB_ACCESS.test(name) || known.some((token) => value.includes(token))
        ? []
        : [[name, value]],
    ),
  );
}

/** The secret values that the run knows of. */
export class Secrets {
  private readonly values = new Set<string>();
  private pattern: RegExp | undefined;

  add(...values: (string | undefined)[]): void {
    for (const value of values.map((given) => given?.trim() ?? '')) {
      if (value.length < MIN_LENGTH) continue;
      const encoded = Buffer.from(value).toString('base64');
      // The last block of base64 depends on what follows the value.
      const forms = [
        value,
        JSON.stringify(value).slice(1, -1),
        encodeURIComponent(value),
        encoded,
        encoded.slice(0, -4),
      ];
      for (const form of [...forms, ...value.split(/\r?\n/).filter((line) => line.length >= 32)])
        this.values.add(form);
      this.pattern = undefined;
    }
  }

  addEnvironment(env: NodeJS.ProcessEnv): void {
    for (const [name, value = ''] of Object.entries(env)) {
      if (isSecretName(name) && !(value.startsWith('/') && existsSync(value))) this.add(value);
      this.add(/^\w+:\/\/[^/@:\s]*:([^/@\s]+)@/.exec(value)?.[1]);
    }
  }

  addLogins(logins: Record<string, unknown>): void {
    for (const login of Object.values(logins)) {
      const { key, token, access, refresh } = { ...(login as Record<string, unknown>) };
      this.add(...[key, token, access, refresh].filter((value) => typeof value === 'string'));
    }
  }

  redact(text: string): string {
    if (this.values.size === 0) return text;
    const longestFirst = (): string[] => [...this.values].sort((a, b) => b.length - a.length);
    this.pattern ??= new RegExp(
      longestFirst()
        .map((value) => value.replace(/\W/g, '\\$&'))
        .join('|'),
      'g',
    );
    return text.replace(this.pattern, '[redacted]');
  }

  /** A copy of plain data with every text in it redacted and, with `clip`, cut to a size that can be kept. */
  clean<T>(value: T, clip = false): T {
    if (typeof value === 'string') return (clip ? clipped(this.redact(value)) : this.redact(value)) as T;
    if (Array.isArray(value)) return value.map((item) => this.clean(item, clip)) as T;
    if (value === null || typeof value !== 'object') return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [this.redact(key), this.clean(item, clip)]),
    ) as T;
  }
}

/** Keeps both ends: a request for approval, like an error, comes last. */
function clipped(text: string): string {
  if (text.length <= MAX_TEXT) return text;
  const half = MAX_TEXT / 2;
  const cut = `${text.slice(0, half)}\n[${text.length - MAX_TEXT} characters cut]\n${text.slice(-half)}`;
  // A slice would keep the whole text in memory.
  return Buffer.from(cut).toString();
}
