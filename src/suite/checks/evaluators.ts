import type { EvaluatorSpec } from '../../evaluators/spec.js';
import { judgeOutcome } from '../dialects/agentv.js';
import { judgeGoal } from '../dialects/c3.js';
import {
  conductRules,
  excuseWrongContext,
  requireListedContext,
} from '../dialects/openagentscontrol/cases.js';
import type { CaseKeys } from '../schema.js';
import type { Source } from '../source.js';
import { readDeclarations } from './declarations.js';
import { expectViolation } from './expected-violations.js';
import { impliedBy } from './implied.js';
import { imply } from './joining.js';

export interface EvaluatorChoice {
  /** The `evaluators` setting. */
  fallback: readonly EvaluatorSpec[];
  freeForm: boolean;
}

/** Those that the case lists, else the setting's, and those that its keys imply. */
export function evaluatorsOf(keys: CaseKeys, source: Source, choice: EvaluatorChoice): EvaluatorSpec[] {
  const { reader } = source;
  const specs = keys.evaluators?.length
    ? readDeclarations(keys.evaluators, source, choice.freeForm)
    : choice.fallback.map((spec) => ({ ...spec }));
  for (const implied of impliedBy(keys, reader)) imply(specs, implied);
  if (choice.freeForm) requireListedContext(specs, keys);
  judgeGoal(specs, keys);
  for (const expected of [...(keys.expectedViolations ?? []), ...(keys.expected?.violations ?? [])]) {
    expectViolation(specs, expected, reader);
  }
  excuseWrongContext(specs);
  judgeOutcome(specs, keys);
  return specs.length > 0 ? specs : conductRules(keys);
}
