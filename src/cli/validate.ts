import { type Validation, validateSuite } from '../commands/validate.js';
import { InputError } from '../input/problem.js';
import { plural } from '../report/format.js';
import { EXIT } from '../verdict/exit-code.js';
import type { Flags } from './flags.js';
import { print, printJson, printProblems } from './output.js';
import { loadFlags } from './settings.js';

export async function validate(paths: string[], flags: Flags): Promise<number> {
  const { cases, errors, warnings } = await validation(paths, flags);
  if (flags.json) printJson({ cases, errors, warnings });
  else {
    printProblems('warning', warnings);
    printProblems('error', errors);
    print(
      `${plural(cases.length, 'case')}, ${plural(errors.length, 'error')}, ${plural(warnings.length, 'warning')}`,
    );
  }
  return errors.length > 0 ? EXIT.error : EXIT.passed;
}

/** The config file's problems are reported like the cases'. */
async function validation(paths: string[], flags: Flags): Promise<Validation> {
  try {
    const { settings, warnings } = loadFlags(flags, paths);
    const found = await validateSuite(settings);
    return { ...found, warnings: [...warnings, ...found.warnings] };
  } catch (error) {
    if (!(error instanceof InputError) || error.problems.length === 0) throw error;
    return { cases: [], errors: error.problems, warnings: [] };
  }
}
