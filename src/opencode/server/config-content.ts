import { applyEdits, type JSONPath, modify } from 'jsonc-parser';

/**
 * `OPENCODE_CONFIG_CONTENT`, which OpenCode reads after all of a project's files, with these values set. A path
 * that ends in -1 adds to a list.
 */
export function contentWith(given: string | undefined, values: [JSONPath, unknown][]): string {
  try {
    return values.reduce((text, [path, value]) => {
      // OpenCode fills these in before it parses, so they may stand where JSON allows no such thing.
      const masked = text.replace(/\{(?:env|file):[^}]+\}/g, ({ length }) => '1'.repeat(length));
      return applyEdits(text, modify(masked, path, value, {}));
    }, given?.trim() || '{}');
  } catch {
    // It is no configuration, as OpenCode will say.
    return `${given?.trim()}`;
  }
}
