import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const TOOL_VERSION = '1.1.0';

/** A bundle that another process loads. Found by walking up, since source and bundles lie at different depths. */
export function bundlePath(name: 'library' | 'judge' | 'plugin' | 'loader' | 'module-host' | 'page'): string {
  for (let folder = dirname(fileURLToPath(import.meta.url)); ; folder = dirname(folder)) {
    const path = join(folder, 'dist', name, 'index.js');
    if (existsSync(path)) return path;
    if (dirname(folder) === folder)
      throw new Error(`The installation is incomplete: dist/${name} is missing.`);
  }
}
