import { sameName } from '../evaluators/rules/behavior/matching.js';
import { nearest } from '../input/suggestion.js';
import type { Instance } from '../opencode/driver.js';
import type { Case } from '../suite/case.js';
import { behaviorChecksOf } from './own-models.js';

/** A skill or a subagent that a case forbids, and that is not there to be used. Such a check could never fail. */
export function absentForbiddenNames(
  testCase: Case,
  { agents, skills }: Pick<Instance, 'agents' | 'skills'>,
): string[] {
  const kinds = [
    ['mustNotLoadSkills', 'skill', skills],
    ['mustNotUseSubagents', 'subagent', agents],
  ] as const;
  return kinds.flatMap(([key, noun, known]) => {
    const names = known.map(({ name }) => name);
    return behaviorChecksOf(testCase)
      .flatMap((checks) => checks[key] ?? [])
      .filter((written) => !names.some((name) => sameName(name, written)))
      .map(
        (written) =>
          `The ${noun} "${written}" does not exist, so ${key} could never fail. The nearest are: ${nearest(written, names, 3).join(', ')}.`,
      );
  });
}
