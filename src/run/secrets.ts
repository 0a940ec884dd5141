import { existsSync } from 'node:fs';
import { escapePattern } from '../input/pattern.js';
import { isGitHubToken } from '../opencode/provider-keys.js';
import { credentialText } from './credential-files.js';
import { isSecretName, passwordInAddress, secretValuesIn } from './secret-values.js';
import { mapTexts } from './texts.js';

const RUNNER_CHANNEL = /^(INPUT_|ACTIONS_|STATE_)|^GITHUB_(ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)$/;

/** A shorter value would be found in ordinary text. */
const MIN_LENGTH = 8;
const MIN_PART_LENGTH = 6;
const MAX_PART_LENGTH = 200;
const CUT = / \[… \d+ characters cut …\] |…/g;
const REDACTED = '[redacted]';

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
      value === undefined ||
      RUNNER_CHANNEL.test(name) ||
      isGitHubToken(name) ||
      known.some((token) => value.includes(token))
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
    const known = this.values.size;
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
    }
    if (this.values.size > known) this.pattern = undefined;
  }

  addEnvironment(env: NodeJS.ProcessEnv): void {
    for (const [name, value = ''] of Object.entries(env)) {
      if (isSecretName(name) && !(value.startsWith('/') && existsSync(value)))
        this.add(value, ...(value.trimStart().startsWith('{') ? secretValuesIn(value) : []));
      this.add(passwordInAddress(value));
    }
  }

  /** Files of credentials, or of variables as `.env` is. */
  addFiles(paths: readonly string[]): void {
    for (const text of paths.map(credentialText)) for (const value of secretValuesIn(text)) this.add(value);
  }

  redact(text: string): string {
    if (this.values.size === 0) return text;
    const longestFirst = (): string[] => [...this.values].sort((a, b) => b.length - a.length);
    this.pattern ??= new RegExp(longestFirst().map(escapePattern).join('|'), 'g');
    const redacted = text.replace(this.pattern, REDACTED);
    return redacted.includes('…') ? this.withoutParts(redacted) : redacted;
  }

  /** Messages shorten what they quote, which can leave the start or the end of a secret beside the cut. */
  private withoutParts(text: string): string {
    const pieces = text.split(CUT);
    const cuts = text.match(CUT) ?? [];
    const longest = (fits: (value: string, length: number) => boolean, limit: number): number => {
      let found = 0;
      for (const value of this.values)
        for (let length = MIN_PART_LENGTH; length <= Math.min(value.length, limit); length += 1)
          if (length > found && fits(value, length)) found = length;
      return found;
    };
    return pieces
      .map((piece, position) => {
        const limit = Math.min(piece.length, MAX_PART_LENGTH);
        const head = position > 0 && longest((value, n) => piece.startsWith(value.slice(-n)), limit);
        const tail =
          position < pieces.length - 1 && longest((value, n) => piece.endsWith(value.slice(0, n)), limit);
        const kept = piece.slice(head || 0, piece.length - (tail || 0));
        return `${head ? REDACTED : ''}${kept}${tail ? REDACTED : ''}${cuts[position] ?? ''}`;
      })
      .join('');
  }

  /** A copy of plain data with every text in it redacted. */
  clean<T>(value: T): T {
    return mapTexts(value, (text) => this.redact(text));
  }
}
