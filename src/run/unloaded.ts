import { readdirSync } from 'node:fs';
import { basename, dirname, relative } from 'node:path';
import { listOf } from '../evaluators/findings.js';
import { groupBy } from '../input/groups.js';
import { isInside } from '../input/paths.js';
import { type Definition, innerProjectOf } from '../opencode/project/definitions.js';
import type { Layout } from '../opencode/project/layout.js';
import { foreignPrograms } from '../opencode/project/plugin-package.js';

/** One warning for each cure. A file is loaded when OpenCode has one of its kind and name, as with a copy for another tool. */
export function unloadedWarnings(
  definitions: readonly Definition[],
  known: Record<Definition['kind'], ReadonlySet<string>>,
  layout: Layout,
): string[] {
  const { project } = layout;
  const unloaded = definitions.filter(
    ({ kind, name, pathName, keys }) =>
      !known[kind].has(name) && (kind === 'skill' || !known[kind].has(pathName)) && !keys?.disable,
  );
  return [
    ...groupBy(unloaded, (definition) => clashOf(definition, definitions) ?? cureFor(definition, layout)),
  ].map(([cure, group]) => {
    const files = listOf(group.map(({ file }) => relative(project, file)));
    return `OpenCode did not load ${files}, so no case tests ${group.length > 1 ? 'them' : 'it'}. ${cure}`;
  });
}

/** OpenCode may stop at the first SKILL.md on a path, and tell skills apart by their folders' names. */
function clashOf(own: Definition, definitions: readonly Definition[]): string | undefined {
  const isSkill = ({ kind, file, isInPlace, keys }: Definition): boolean =>
    kind === 'skill' && isInPlace && basename(file) === 'SKILL.md' && Boolean(keys?.name);
  const others = isSkill(own) ? definitions.filter((each) => each.name !== own.name && isSkill(each)) : [];
  if (others.some(({ file }) => isInside(dirname(file), own.file)))
    return "Check the front matter, and move it out of the other skill's folder.";
  return others.some(({ pathName }) => pathName === own.pathName)
    ? "Check the front matter, and give its folder a name that no other skill's has."
    : undefined;
}

function cureFor({ kind, file, home, isInPlace, keys }: Definition, { project, configDir }: Layout): string {
  if (kind === 'skill' && basename(file) !== 'SKILL.md')
    return 'The file must be called SKILL.md, in a folder of its own.';
  if (isInPlace)
    return kind === 'skill' && !keys?.name
      ? 'A skill needs a `name` and a `description` in its front matter.'
      : 'Check that the front matter is valid YAML.';
  const folder = relative(project, home) || '.';
  const inner = innerProjectOf(folder);
  if (inner) return `Run with \`working-directory: ${inner}\` for that project.`;
  if (kind === 'skill') return `The setting for that is \`skills: ${folder}\`.`;
  const foreign = foreignPrograms(home).map((path) => relative(project, path));
  if (foreign.length > 0)
    return `Move that to .opencode/, since \`config-dir: ${folder}\` would have OpenCode run ${listOf(foreign)} too.`;
  return `The setting for that is \`config-dir: ${folder}\`${configDir ? ', in a run of its own' : ''}.`;
}

/** A setting that loads nothing has most likely missed its folder. */
export function emptyFolderWarnings(
  definitions: readonly Definition[],
  { project, skills, configDir }: Layout,
): string[] {
  const isKnown = (name: string): boolean =>
    /^((agent|command|mode|skill|plugin|tool)s?|AGENTS\.md|(opencode|config)\.jsonc?)$/.test(name);
  const empty = [
    ...skills
      .filter((folder) => !definitions.some(({ kind, file }) => kind === 'skill' && isInside(folder, file)))
      .map((folder) => ['skills', folder]),
    ...(configDir && !readdirSync(configDir).some(isKnown) ? [['config-dir', configDir]] : []),
  ];
  return empty.map(
    ([setting, folder = '']) =>
      `${setting}: ${relative(project, folder) || '.'} holds nothing that OpenCode loads.`,
  );
}
