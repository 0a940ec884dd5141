import * as z from 'zod';
import { llmJudge } from '../../evaluators/judges/llm-judge.js';
import { isRule } from '../../evaluators/lookup.js';
import type { EvaluatorSpec } from '../../evaluators/spec.js';
import { sentence, text } from '../../input/fields.js';
import type { Prompt } from '../case.js';
import { defaultSpec } from '../checks/evaluator-specs.js';

// c3-skill's goal-driven cases.

export const c3Keys = {
  command: text.optional().describe('A slash command when it starts with `/`, else a prompt.'),
  goal: text.optional().describe('What the user wants, for the simulated user and the judge.'),
  constraints: z.array(sentence).optional().describe('What the user insists on.'),
};

type Keys = z.infer<z.ZodObject<typeof c3Keys>>;

export function commandPrompt(command: string): Prompt {
  return command.trim().startsWith('/') ? { text: command.trim(), command: true } : { text: command };
}

export function hasGoal({ goal, constraints = [] }: Keys): boolean {
  return goal !== undefined || constraints.length > 0;
}

/** A goal is judged by a model, unless the case has a judge of its own. */
export function judgeGoal(specs: EvaluatorSpec[], keys: Keys): void {
  if (hasGoal(keys) && specs.every(isRule)) specs.push(defaultSpec(llmJudge));
}
