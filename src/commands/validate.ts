import { InputError, type Problem, sortedProblems } from '../input/problem.js';
import { quote } from '../input/written.js';
import type { Settings } from '../settings/schema.js';
import { passesIdleAgent } from '../suite/checks/idle-agent.js';
import { loadSuite, type Suite } from '../suite/load.js';

/** What `validate --json` prints. */
export interface Validation {
  cases: { key: string; id: string; file: string }[];
  errors: Problem[];
  warnings: Problem[];
}

/** Loads the suite and starts nothing. Beside what `run` reports, it warns of cases that need no work to pass. */
export async function validateSuite(
  settings: Settings,
  suite: Suite = loadSuite(settings),
): Promise<Validation> {
  const { cases, errors, warnings } = suite;
  const remedy = 'Require some work, as with "behavior.mustUseTools" or "expected.files".';
  const tooEasy: Problem[] = [];
  for (const tested of cases) {
    const { id, file, line } = tested;
    if (await passesIdleAgent(tested, settings))
      tooEasy.push({ file, line, message: `An agent that does nothing would pass ${quote(id)}. ${remedy}` });
  }
  return {
    cases: cases.map(({ key, id, file }) => ({ key, id, file })),
    errors: [...errors, ...(await versionErrors(settings))],
    warnings: sortedProblems([...warnings, ...tooEasy]),
  };
}

async function versionErrors(settings: Settings): Promise<Problem[]> {
  // With no version named there is no conflict, and these are slow to load.
  if (settings.opencodeVersion === undefined) return [];
  const [{ versionProblems }, { findLayout }] = await Promise.all([
    import('../opencode/version-choice.js'),
    import('../run/layout.js'),
  ]);
  const choice = { version: settings.opencodeVersion, path: settings.opencodePath };
  // A suite can be checked before a build has made what the settings name.
  for (const parts of [{}, { plugins: [] }])
    try {
      return versionProblems(findLayout({ ...settings, skills: [], include: [], ...parts }), choice);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  return [];
}
