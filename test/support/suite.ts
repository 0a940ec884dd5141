import { formatProblem } from '../../src/input/problem.js';
import { loadSettings } from '../../src/settings/load.js';
import { loadSuite } from '../../src/suite/load.js';
import { createProject } from './project.js';

type Files = Parameters<typeof createProject>[0];

export function settingsOf(project: string, given: Record<string, unknown> = {}) {
  return loadSettings({ given: { workingDirectory: project, ...given }, source: 'flag' }).settings;
}

/** Loads a project of these files. Problems come as `file:line: message`. */
export function loadFiles(files: Files, given: Record<string, unknown> = {}) {
  const project = createProject(files);
  const { errors, warnings, ...suite } = loadSuite(settingsOf(project, given));
  const ids = suite.cases.map(({ id }) => id);
  return { ...suite, project, ids, errors: errors.map(formatProblem), warnings: warnings.map(formatProblem) };
}

/** Loads `evals/a.yaml`. Problems come as `line: message`. */
export function loadText(content: string | Uint8Array, others: Files = {}, given = {}) {
  const suite = loadFiles({ 'evals/a.yaml': content, ...others }, given);
  const short = (problem: string) => problem.replace('evals/a.yaml:', '');
  return {
    ...suite,
    first: suite.cases[0],
    errors: suite.errors.map(short),
    warnings: suite.warnings.map(short),
  };
}
