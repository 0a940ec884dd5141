import { parseEnv } from 'node:util';
import { parseJson } from '../input/json.js';

const SECRET_NAME = /KEY|TOKEN|SECRET|PASSW|PASSPHRASE|CREDENTIAL|(^|_)(AUTH|PAT|DSN)(_|$)/i;
const NOT_SECRET_NAME =
  /^(GIT_CONFIG_KEY_\d+|INPUT_COMMENT-KEY|.*_(URL|FILE|PATH|DIR|SOCK|TYPE|MAX|LIMIT|NAME))$/i;
const SECRET_FIELD = /^(authorization|access|refresh|assertion)$/i;
const PLAIN_FIELD = /(ur[il]|endpoint|type|source|process|method|expiry|expiration)$/i;
const PRIVATE_KEY = /-----BEGIN [A-Z ]*PRIVATE KEY-----(.*?)-----END/gs;
/** A line of INI, YAML or `.env`, or a password of `.netrc`. */
const SETTING = /(?<![\w.-])([\w.-]+)[ \t]*[=:][ \t]*(.+)|\b(password)[ \t]+(\S+)/g;
const RANDOM_WORD = /^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)[\w+=~-][\w+/=.~-]{31,}$/;

export function isSecretName(name: string): boolean {
  return SECRET_NAME.test(name) && !NOT_SECRET_NAME.test(name);
}

export function passwordInAddress(text: string): string | undefined {
  return /^\w+:\/\/[^/@:\s]*:([^/@\s]+)@/.exec(text)?.[1];
}

/** The secrets in a credential: JSON, settings by line, PEM or a bare token. Not its names, kinds and addresses. */
export function secretValuesIn(text: string): string[] {
  const json = parseJson(text);
  if (typeof json === 'object') return inJson('', json);
  const words = text.trim().split(/\s+/);
  const settings = [...text.matchAll(SETTING)].flatMap(([, name, value, word, password]) =>
    inField(name ?? word ?? '', (value ?? password ?? '').trim().replace(/^(["'])(.*)\1$/, '$2')),
  );
  const variables = inJson('', parseEnv(text));
  const bare = words.length === 1 ? words : words.flatMap((word) => inField('', word));
  return [...privateKeysIn(text), ...settings, ...variables, ...bare];
}

function inJson(name: string, value: unknown): string[] {
  if (typeof value === 'string') return [...privateKeysIn(value), ...inField(name, value)];
  if (Array.isArray(value)) return value.flatMap((item) => inJson(name, item));
  if (typeof value !== 'object') return [];
  return Object.entries(value ?? {}).flatMap(([key, inner]) => inJson(key, inner));
}

function inField(name: string, value: string): string[] {
  const isNamed = (isSecretName(name) || SECRET_FIELD.test(name)) && !PLAIN_FIELD.test(name);
  if (isNamed || RANDOM_WORD.test(value)) return [value, value.replace(/^(Bearer|Basic) /i, '')];
  return [passwordInAddress(value) ?? []].flat();
}

/** Whole and line by line, since a program may print a key either way. */
function privateKeysIn(text: string): string[] {
  return [...text.matchAll(PRIVATE_KEY)].flatMap(([, body = '']) => {
    const lines = body.split(/\s+/).filter((line) => /^[\w+/=]+$/.test(line));
    return [lines.join(''), ...lines];
  });
}
