import { pathToFileURL } from 'node:url';
import { contentWith } from '../server/config-content.js';

/** Hooks run in the order of loading, so these two enclose the project's. */
export const OWN_PLUGINS = { first: 'opencode-eval.mjs', last: 'opencode-eval-last.mjs' };

/** OpenCode loads a file only once, and takes each of its exports for a plugin. */
export const LAST_PLUGIN = `import first from './${OWN_PLUGINS.first}';\nexport default first.last;\n`;

export function isOwnPlugin(entry: unknown): boolean {
  return Object.values(OWN_PLUGINS).some((name) => `${entry}`.endsWith(`/${name}`));
}

export function withLastPlugin(given: string | undefined, file: string): string {
  return contentWith(given, [[['plugin', -1], pathToFileURL(file).href]]);
}
