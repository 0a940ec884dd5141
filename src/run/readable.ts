import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { isInside, statOf } from '../input/paths.js';
import { InputError } from '../input/problem.js';
import type { SettingsFor } from '../settings/roles.js';
import { checkoutRoot } from '../workspace/checkout.js';
import { smallText } from '../workspace/file-content.js';
import { followLinks } from '../workspace/paths.js';
import { keyPlaces, personalPlaces, runnerFiles } from '../workspace/private-places.js';

/** What no setting shows to a trial, by real paths. */
export interface NeverShown {
  /** The checkout, and the repository of which it is a work tree. */
  checkout: string[];
  /** The suite's folders and files, the results and the key files that are named. */
  others: string[];
}

/** `/proc` holds the environment of OpenCode, with its keys. */
const SYSTEM = /^\/($|(proc|sys|dev)(\/|$))/;

export function neverShown(
  { workingDirectory, suite }: SettingsFor<'project' | 'selection'>,
  privatePaths: readonly string[],
): NeverShown {
  const project = followLinks(workingDirectory);
  const root = checkoutRoot(project) ?? project;
  const main = /^gitdir: (.*)\/\.git\/worktrees\/[^/]+$/m.exec(smallText(join(root, '.git')))?.[1];
  const shared = [root, ...personalPlaces()];
  const folders = suite
    .map((path) => followLinks(resolve(project, path)))
    .filter((path) => statOf(path)?.isDirectory() && !shared.some((place) => isInside(path, place)));
  return {
    checkout: [root, ...(main ? [followLinks(resolve(root, main, '.git'))] : [])],
    others: [...folders, ...privatePaths.map(followLinks)],
  };
}

/** What a real path is, or lies in, if no setting can show it. */
export function whyNeverShown(path: string, { checkout, others }: NeverShown): string | undefined {
  const liesIn = (places: string[]): boolean => places.some((place) => isInside(place, path));
  if (liesIn(checkout)) return 'the checkout';
  if (liesIn([...keyPlaces(), ...runnerFiles()].map(followLinks))) return 'a place for keys';
  return liesIn(others) ? 'the suite, its results or a key file' : undefined;
}

export function checkReadable(paths: readonly string[], never: NeverShown): void {
  const problems = paths.flatMap((path) => {
    const real = followLinks(path);
    const what = whyNeverShown(real, never);
    const cure =
      what === 'the checkout' ? ' To put a file of the project in the workspace, use `include`.' : '';
    if (what) return `readable: "${path}" is part of ${what}, which no trial may read.${cure}`;
    if (!existsSync(path))
      return `readable: "${path}" does not exist. Make it before the run, or leave it out.`;
    if (SYSTEM.test(real) || ['/tmp', tmpdir()].map(followLinks).includes(real))
      return `readable: "${path}" holds what belongs to other programs. Name the folder that is needed.`;
    return [];
  });
  if (problems.length > 0) throw new InputError(problems.join('\n'));
}
