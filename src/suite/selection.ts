import picomatch from 'picomatch';
import type { Settings } from '../settings/schema.js';
import { isShortFor } from './agent-name.js';
import type { Case } from './case.js';

/** The folder whose cases run for any agent. */
export const SHARED = 'shared';

/** In an OpenAgentsControl tree, the agent that a file's folder names, or `shared`. */
export function folderAgent(file: string): string | undefined {
  return /(?:^|\/)evals\/agents\/(shared(?=\/)|.+?(?=\/(?:tests|config)\/))/.exec(file)?.[1];
}

/** Selects by path, before a file's cases are known. A pattern may start at any folder, and `!` excludes. */
export function fileSelector({ pattern, agent }: Settings): (file: string) => boolean {
  const matcher = (globs: string[]): ((file: string) => boolean) => {
    const clean = globs.map((glob) => glob.replaceAll('\\', '/').replace(/^!|^\.\/|\/$/g, ''));
    const anywhere = clean.flatMap((glob) => [`**/${glob}`, `**/${glob}/**`]);
    const matches = picomatch(anywhere, { dot: true, nocase: true });
    return (file) => matches(file.replace(/^(\.\.\/)+/, ''));
  };
  const wanted = pattern.filter((glob) => !glob.startsWith('!'));
  const isWanted = wanted.length > 0 ? matcher(wanted) : () => true;
  const isExcluded = matcher(pattern.filter((glob) => glob.startsWith('!')));
  return (file) => isWanted(file) && !isExcluded(file) && runsFor(agent, folderAgent(file));
}

function runsFor(agent: string | undefined, owner: string | undefined): boolean {
  if (agent === undefined || owner === undefined || owner === SHARED) return true;
  const bare = (name: string): string => name.replace(/[-_ ]/g, '');
  return isShortFor(bare(agent), bare(owner)) || isShortFor(bare(owner), bare(agent));
}

export function isSelected({ tags, id }: Case, settings: Settings): boolean {
  const isIn = (names: string[], name: string): boolean =>
    names.some((given) => given.toLowerCase() === name.trim().toLowerCase());
  const hasTag = settings.tag.length === 0 || tags.some((tag) => isIn(settings.tag, tag));
  // The setting is split at commas, so an id that has one arrives in parts.
  return hasTag && (settings.id.length === 0 || id.split(',').every((part) => isIn(settings.id, part)));
}

/** Says why there is nothing to run, in a suite that has `all` these cases. */
export function explainEmptySelection(all: readonly Case[], { pattern, tag, id, agent }: Settings): string {
  if (all.length === 0) return 'No cases: the files here hold none.';
  const some = (names: (string | undefined)[]): string => {
    const distinct = [...new Set(names)].filter((name) => name !== undefined).sort();
    return `${distinct.slice(0, 20).join(', ') || 'none'}${distinct.length > 20 ? ', …' : ''}`;
  };
  const owners = all.map(({ file }) => folderAgent(file));
  const filters = [
    pattern.length > 0 && `the pattern ${pattern.join(', ')}`,
    tag.length > 0 && `the tag ${tag.join(', ')} (the suite has: ${some(all.flatMap(({ tags }) => tags))})`,
    id.length > 0 && `the id ${id.join(', ')} (the suite has: ${some(all.map((found) => found.id))})`,
    agent && owners.some(Boolean) && `the agent ${agent} (the suite has: ${some(owners)})`,
  ];
  return `No cases match ${filters.filter(Boolean).join(' and ')}.`;
}
