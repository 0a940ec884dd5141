import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { statOf } from '../input/paths.js';
import { InputError } from '../input/problem.js';
import { quote } from '../input/written.js';

export const CONFIG_FILE = 'opencode-eval.yaml';

export function isConfigFileName(name: string): boolean {
  return /^opencode-eval\.(ya?ml|json)$/i.test(name);
}

/** The file that `config` names, from the current folder or the project; else the project's own, if it has one. */
export function findConfigFile(project: string, config?: string): string | undefined {
  if (config) {
    const path = config.replaceAll('\\', '/');
    const found = [resolve(path), resolve(project, path)].find((candidate) => statOf(candidate));
    if (!found) throw new InputError(`The config file ${quote(config)} does not exist.`);
    return found;
  }
  const names = readdirSync(project).filter(isConfigFileName).sort();
  if (names.length > 1) throw new InputError(`The project has both ${names.join(' and ')}. Keep one.`);
  return names[0] && join(project, names[0]);
}
