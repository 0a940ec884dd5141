import { chmodSync, lstatSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createProject, writeFiles } from './project.js';

/** A home folder. `-> target` makes a link, a text with `#!` a program, and `{home}` is the folder's path. */
export function createHome(entries: Record<string, string | object>) {
  const home = createProject();
  for (const [name, entry] of Object.entries(entries)) {
    const text = (typeof entry === 'string' ? entry : JSON.stringify(entry)).replaceAll('{home}', home);
    const path = join(home, name);
    mkdirSync(dirname(path), { recursive: true });
    if (text.startsWith('-> ')) symlinkSync(text.slice(3), path);
    else writeFiles(home, { [name]: text });
    if (text.startsWith('#!')) chmodSync(path, 0o755);
  }
  return home;
}

/** Every variable that could lead out of such a home, unset. */
export const NO_SETTINGS = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^(npm_|pnpm_|XDG_|GO|CARGO_|UV_|PIP_|YARN_|RUNNER_|PLAYWRIGHT_)/i.test(name))
    .map((name) => [name, undefined]),
);

/** All that a folder holds, to tell whether anything wrote to it. */
export function contentsOf(folder: string) {
  return readdirSync(folder, { recursive: true })
    .map((name) => join(folder, `${name}`))
    .sort()
    .map((path) => [path, lstatSync(path).isFile() && readFileSync(path, 'base64')]);
}
