import * as z from 'zod';
import { addingUp } from '../../input/fields.js';
import { defineJudge } from '../define.js';
import type { Breach } from '../findings.js';
import type { Task } from '../spec.js';
import { scoreFor } from './llm/score.js';
import { noVerdict, ruled } from './ruling.js';

export const llmJudge = defineJudge({
  name: 'llm-judge',
  summary: 'A model finds each statement met',
  options: z.object({
    expectations: addingUp(z.array(z.string().trim().min(1)))
      .default([])
      .describe('What a model checks, one statement each. Default: the goal and the constraints'),
  }),
  needs: ['text', 'model'],
  violations: {
    'expectation-not-met': {
      severity: 'error',
      settles: 'at-end',
      when: 'The model found a statement unmet, or said "fail"',
    },
  },
  async check({ recording }, options, { askJudge, task, threshold }) {
    const expectations = statementsOf(options.expectations, task);
    if (expectations.length === 0)
      return noVerdict('The LLM judge has nothing to check: give `expectations` or a `goal`.');
    const { askForVerdict } = await import('./llm/prompt.js');
    const verdict = await askForVerdict(askJudge, task, expectations, recording);

    const { checks, summary } = verdict;
    const passed = verdict.pass && !verdict.failsAnEntry;
    const type = 'expectation-not-met';
    const violations = checks
      .filter((check) => !check.passed)
      .map(
        ({ name, detail }): Breach<typeof type> => ({
          type,
          message: `Not met: ${name}${detail ? ` — ${detail}` : ''}`,
          restates: ['checks'],
        }),
      );
    if (!passed && violations.length === 0)
      violations.push({
        type,
        message: `The judge said fail${summary ? `: ${summary}` : '.'}`,
        restates: ['reason'],
      });
    const score = scoreFor(verdict, threshold);
    return { checks, violations, reason: summary || undefined, ruling: ruled(passed, score) };
  },
});

function statementsOf(expectations: string[], task: Task): string[] {
  const texts =
    expectations.length > 0 ? expectations : [task.goal ?? task.expectedOutcome, ...task.constraints];
  return [...new Set(texts.flatMap((text) => text?.replace(/\s+/g, ' ').trim() || []))];
}
