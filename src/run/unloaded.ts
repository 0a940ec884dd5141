import { basename, relative } from 'node:path';
import { listOf } from '../evaluators/findings.js';
import { groupBy } from '../input/groups.js';
import { type Definition, innerProjectOf } from '../opencode/project/definitions.js';

/** One warning for each cure. A file is loaded when OpenCode has one of its kind and name, as with a copy for another tool. */
export function unloadedWarnings(
  definitions: readonly Definition[],
  known: Record<Definition['kind'], ReadonlySet<string>>,
  project: string,
): string[] {
  const unloaded = definitions.filter(({ kind, name, keys }) => !known[kind].has(name) && !keys?.disable);
  return [...groupBy(unloaded, (definition) => cureFor(definition, project))].map(([cure, group]) => {
    const files = listOf(group.map(({ file }) => relative(project, file)));
    return `OpenCode did not load ${files}, so no case tests ${group.length > 1 ? 'them' : 'it'}. ${cure}`;
  });
}

function cureFor({ kind, file, home, isInPlace, keys }: Definition, project: string): string {
  if (kind === 'skill' && basename(file) !== 'SKILL.md') return 'The file must be called SKILL.md.';
  if (isInPlace)
    return kind === 'skill' && !keys?.name
      ? 'A skill needs a `name` and a `description` in its front matter.'
      : 'Check that the front matter is valid YAML.';
  const folder = relative(project, home) || '.';
  const inner = innerProjectOf(folder);
  if (inner) return `Run with \`working-directory: ${inner}\` for that project.`;
  return `The setting for that is \`${kind === 'skill' ? 'skills' : 'config-dir'}: ${folder}\`.`;
}
