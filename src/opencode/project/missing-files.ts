import { parse } from 'jsonc-parser';
import * as z from 'zod';
import { pathFrom } from '../../input/paths.js';
import type { Problem } from '../../input/problem.js';
import type { AnchoredConfig } from './config-paths.js';

const flag = z.boolean().optional().catch(undefined);
const switches = z.record(z.string(), z.object({ enabled: flag, disable: flag }).catch({})).catch({});
const sections = z.object({ mcp: switches, agent: switches }).catch({ mcp: {}, agent: {} });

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
    for (const { written, line, section, owner } of missing) {
      const at = { file: pathFrom(project, path), line };
      const cause = `{file:${written}} names a file that is not there.`;
      if (section === 'provider')
        warnings.push({ ...at, message: `${cause} The provider "${owner}" has to do without it.` });
      else if (!isOff(files, section, owner)) {
        const cure =
          section === 'mcp'
            ? `Write that file before the run, take the value from {env:NAME}, or give the MCP server "${owner}" "enabled": false.`
            : 'Add the file, or correct the path.';
        errors.push({ ...at, message: `${cause} ${cure}` });
      }
    }
  return { errors, warnings };
}

function isOff(files: readonly AnchoredConfig[], section: string, owner: string): boolean {
  if (section !== 'mcp' && section !== 'agent') return false;
  const texts = [...files.map(({ text }) => text), process.env.OPENCODE_CONFIG_CONTENT ?? ''];
  const said = texts.flatMap((text) => {
    const { enabled, disable } = sections.parse(parse(text))[section][owner] ?? {};
    return disable ?? (enabled === undefined ? [] : !enabled);
  });
  return said.at(-1) ?? false;
}
