import picomatch from 'picomatch';
import { settingsFor } from '../settings/roles.js';
import type { Settings } from '../settings/schema.js';
import type { Case } from './case.js';
import { folderAgent, runsFor } from './dialects/openagentscontrol/tree.js';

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

/** Whether the settings choose among the cases of the suite. */
export function narrows({ suite: _suite, ...settings }: Settings): boolean {
  return Object.values(settingsFor(settings, 'selection')).some(
    (given) => given !== undefined && given.length > 0,
  );
}

function isIn(names: readonly string[], name: string): boolean {
  return names.some((given) => given.toLowerCase() === name.trim().toLowerCase());
}

export function selectsId(wanted: readonly string[], id: string): boolean {
  // The setting is split at commas, so an id that has one arrives in parts.
  return wanted.length === 0 || id.split(',').every((part) => isIn(wanted, part));
}

export function isSelected({ tags, id }: Case, settings: Settings): boolean {
  const hasTag = settings.tag.length === 0 || tags.some((tag) => isIn(settings.tag, tag));
  return hasTag && selectsId(settings.id, id);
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
