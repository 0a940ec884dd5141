import { createContext, Script } from 'node:vm';

const TIME_LIMIT_MS = 1000;
const search = new Script('texts.map((text) => text.search(pattern) >= 0)');

/** Compiles a user's pattern: `source`, `/source/flags` or `(?i)source`. Throws when it is not valid. */
export function compilePattern(written: string, defaultFlags = ''): RegExp {
  const [, source, flags] = /^\/(.+)\/([imsu]*)$/s.exec(written) ?? [];
  const withDefaults = (own: string): string => [...new Set(defaultFlags + own)].join('');
  if (source && flags) return new RegExp(source, withDefaults(flags));
  if (written.startsWith('(?i)')) return new RegExp(written.slice(4), withDefaults('i'));
  return new RegExp(source && !source.includes('/') ? source : written, defaultFlags);
}

let context: Record<string, unknown> | undefined;

/** Tests each text. Only a script can be interrupted, so a pattern that backtracks without end throws here. */
export function matchEach(pattern: RegExp, texts: readonly string[]): boolean[] {
  if (texts.length === 0) return [];
  context ??= createContext({});
  Object.assign(context, { pattern, texts });
  try {
    return search.runInContext(context, { timeout: TIME_LIMIT_MS });
  } catch {
    throw new Error(`The regular expression ${pattern} ran for more than ${TIME_LIMIT_MS} ms. Simplify it.`);
  } finally {
    context.texts = undefined;
  }
}

/** A pattern that matches exactly this text. */
export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}
