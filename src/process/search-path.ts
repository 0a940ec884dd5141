import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { InputError } from '../input/problem.js';

export function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function searchPath(env = process.env): string[] {
  return (env.PATH ?? '').split(delimiter).filter(isAbsolute);
}

export function findOnPath(name: string, env = process.env): string | undefined {
  return searchPath(env)
    .map((folder) => join(folder, name))
    .find(isExecutable);
}

/** `provider` is the system package that has it. */
export function requireProgram(name: string, provider: string): void {
  if (findOnPath(name)) return;
  throw new InputError(
    `${name} is needed to make workspaces, and is not on PATH.\nInstall it, as with \`apt-get install ${provider}\` or \`apk add ${provider}\`. In a container job, add it to the image.`,
  );
}
