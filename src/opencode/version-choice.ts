import { formatProblem, InputError, type Problem } from '../input/problem.js';
import { type Installation, type InstallRequest, install } from './install/install.js';
import { majorsOf } from './install/releases.js';
import type { Definition } from './project/definitions.js';
import { type Layout, workspaceLayout } from './project/layout.js';
import { readSpelling, type Spelling } from './project/spelling.js';

// Version 1 ignores much of version 2's spelling without a word, rules included, so it never gets such a project.

const MAX_SIGNS = 5;

/** Installs the version that the settings name, else the one that the project is written for. */
export async function installFor(
  layout: Layout,
  request: Omit<InstallRequest, 'preferred'>,
): Promise<{ installation: Installation; ignoredRules: string[] }> {
  const spelling = readSpelling(layout, request.environment.OPENCODE_CONFIG_CONTENT);
  refuse(versionConflicts(spelling, request));
  const installation = await install({ ...request, preferred: spelling.signs.length > 0 ? 2 : 1 });
  const { major } = installation;
  if (major === 1)
    refuse(
      conflicts(
        spelling,
        'opencode-path names OpenCode 1. Name a binary of version 2, or leave the setting out.',
      ),
    );
  const ignored = ignoredRulesOf(spelling, major);
  if (major === 2) refuse(ignored);
  return { installation, ignoredRules: ignored.map(formatProblem) };
}

/** Rules under a key that this version does not read. */
export function ignoredRulesOf({ ignored }: Spelling, major: Installation['major']): Problem[] {
  return ignored
    .filter(({ only = major }) => only === major)
    .map(({ file, line, subject, cure }) => ({
      file,
      line,
      message: `OpenCode ${major} ignores the rules under ${subject}. ${cure}`,
    }));
}

type Choice = Pick<InstallRequest, 'version' | 'path'>;

/** What `installFor` would refuse, as far as that is known with nothing installed or started. */
export function versionProblems(layout: Layout, choice: Choice): Problem[] {
  return versionConflicts(readSpelling(layout, process.env.OPENCODE_CONFIG_CONTENT), choice);
}

/** For a workspace that version 1 is about to load. A case's fixtures, files or setup may have added to the project. */
export function requireFirstSpelling(directory: string): void {
  refuse(
    conflicts(
      readSpelling(workspaceLayout(directory)),
      "this run uses OpenCode 1. A case's fixtures, files and setup do not choose the version: set `opencode-version: 2`.",
    ),
  );
}

/** By the names that they will have in a run. On version 2 a skill with no `name` has its folder's. */
export function asLoaded(
  definitions: Definition[],
  layout: Layout,
  version: string | undefined,
): Definition[] {
  const isSecond = !majorsOf(version).includes(1) || readSpelling(layout).signs.length > 0;
  if (!isSecond) return definitions;
  return definitions.map((each) =>
    each.kind === 'skill'
      ? { ...each, keys: { ...each.keys, name: each.name } }
      : { ...each, name: each.pathName },
  );
}

function versionConflicts(spelling: Spelling, { version, path }: Choice): Problem[] {
  if (path || majorsOf(version).includes(2)) return [];
  return conflicts(spelling, `opencode-version is ${version}. Set it to 2, or leave it out.`);
}

function conflicts({ signs }: Spelling, cause: string): Problem[] {
  return signs.slice(0, MAX_SIGNS).map(({ file, line, subject }) => ({
    file,
    line,
    message: `${subject} is OpenCode 2's spelling, but ${cause}`,
  }));
}

function refuse(problems: Problem[]): void {
  if (problems.length > 0) throw new InputError(problems);
}
