import { isAbsolute } from 'node:path';
import { isInside } from '../../../input/paths.js';
import { type Finding, note, stop } from './findings.js';
import type { Source } from './sources.js';

/** What OpenCode 2 takes from around the project, or no longer takes. `environment` is the server's. */
export function surroundingFindings(
  sources: Source[],
  root: string,
  environment: Record<string, string>,
): Finding[] {
  const isOurs = (path: string): boolean =>
    [root, `${environment.HOME}`].some((folder) => isInside(folder, path));
  const findings = sources.flatMap(({ path }) =>
    isAbsolute(path) && !isOurs(path)
      ? note({ file: path, line: 1 }, 'OpenCode 2 loads this too, though it is no part of the project.')
      : [],
  );
  if (!environment.OPENCODE_PERMISSION) return findings;
  const cure = 'Put its rules under "permissions" in OPENCODE_CONFIG_CONTENT.';
  return [
    ...findings,
    stop({ file: 'OPENCODE_PERMISSION', line: 1 }, `OpenCode 2 ignores this variable. ${cure}`),
  ];
}
