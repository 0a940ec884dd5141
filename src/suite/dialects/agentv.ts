import * as z from 'zod';
import { llmJudge } from '../../evaluators/judges/llm-judge.js';
import { optionsFor } from '../../evaluators/lookup.js';
import { type EvaluatorSpec, withMembers } from '../../evaluators/spec.js';
import { text } from '../../input/fields.js';
import { defaultSpec } from '../checks/evaluator-specs.js';
import { hasGoal } from './c3.js';

// AgentV's cases. The format that its code judges read and print is that of `evaluators/judges/programs`.

export const AGENTV_LIST_KEY = 'tests';

export const agentvKeys = {
  expectedOutcome: text.optional().describe('What a good result is, for judges.'),
  referenceAnswer: z.string().optional().describe('A good answer, for judges.'),
  expectedMessages: z.array(z.unknown()).optional().describe('Handed to code judges as they are.'),
};

/** The LLM judges that were given no statement to check. */
export function idleJudges(specs: readonly EvaluatorSpec[]): EvaluatorSpec[] {
  return withMembers(specs).filter((spec) =>
    optionsFor(llmJudge, [spec]).some(({ expectations = [] }) => expectations.length === 0),
  );
}

/** The outcome is what is judged when the case has nothing else to check, or to give to its LLM judge. */
export function judgeOutcome(
  specs: EvaluatorSpec[],
  keys: Parameters<typeof hasGoal>[0] & { expectedOutcome?: unknown },
): void {
  const { expectedOutcome } = keys;
  if (typeof expectedOutcome !== 'string' || hasGoal(keys)) return;
  if (specs.length === 0) specs.push(defaultSpec(llmJudge));
  for (const spec of idleJudges(specs)) spec.options = { expectations: [expectedOutcome] };
}
