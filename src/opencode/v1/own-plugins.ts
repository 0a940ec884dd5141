import { pathToFileURL } from 'node:url';
import { applyEdits, modify } from 'jsonc-parser';

/** Hooks run in the order of loading, so these two enclose the project's. */
export const OWN_PLUGINS = { first: 'opencode-eval.mjs', last: 'opencode-eval-last.mjs' };

/** OpenCode loads a file only once, and takes each of its exports for a plugin. */
export const LAST_PLUGIN = `import first from './${OWN_PLUGINS.first}';\nexport default first.last;\n`;

export function isOwnPlugin(entry: unknown): boolean {
  return Object.values(OWN_PLUGINS).some((name) => `${entry}`.endsWith(`/${name}`));
}

/** `OPENCODE_CONFIG_CONTENT`, which OpenCode reads after all of a project's files, with the plugin at its end. */
export function withLastPlugin(given: string | undefined, file: string): string {
  const text = given?.trim() || '{}';
  // OpenCode fills these in before it parses, so they may stand where JSON allows no such thing.
  const masked = text.replace(/\{(?:env|file):[^}]+\}/g, ({ length }) => '1'.repeat(length));
  try {
    return applyEdits(text, modify(masked, ['plugin', -1], pathToFileURL(file).href, {}));
  } catch {
    // It is no configuration, as OpenCode will say.
    return text;
  }
}
