import { pathFrom } from '../../input/paths.js';
import type { Problem } from '../../input/problem.js';
import type { AnchoredConfig } from './config-paths.js';
import { readConfigShape } from './config-shape.js';

/**
 * OpenCode refuses a config with any `{file:…}` that leads nowhere, as one with a key does in a fresh checkout.
 * That matters only where its owner is in use. A provider's is a warning: the check of the models has the last word.
 */
export function missingFileProblems(
  files: readonly (AnchoredConfig & { path: string })[],
  project: string,
): { errors: Problem[]; warnings: Problem[] } {
  const errors: Problem[] = [];
  const warnings: Problem[] = [];
  for (const { path, missing } of files)
    for (const { written, line, section, owner, isNested } of missing) {
      const at = { file: pathFrom(project, path), line };
      const cause = `{file:${written}} names a file that is not there.`;
      if (section === 'provider' || section === 'providers')
        warnings.push({ ...at, message: `${cause} The provider "${owner}" has to do without it.` });
      else if (!isOff(files, section, owner)) {
        const cure =
          section === 'mcp'
            ? `Write that file before the run, take the value from {env:NAME}, or give the MCP server "${owner}" ${isNested ? '"disabled": true' : '"enabled": false'}.`
            : 'Add the file, or correct the path.';
        errors.push({ ...at, message: `${cause} ${cure}` });
      }
    }
  return { errors, warnings };
}

function isOff(files: readonly AnchoredConfig[], section: string, owner: string): boolean {
  if (!['mcp', 'agent', 'agents'].includes(section)) return false;
  const texts = [...files.map(({ text }) => text), process.env.OPENCODE_CONFIG_CONTENT ?? ''];
  const said = texts
    .map(readConfigShape)
    .flatMap(({ mcp, agents }) => (section === 'mcp' ? mcp[owner]?.isOff : agents[owner]?.disable) ?? []);
  return said.at(-1) ?? false;
}
