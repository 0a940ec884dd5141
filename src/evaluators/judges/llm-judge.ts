import type { Evaluation } from '../../results/evaluation.js';
import { roundScore, scoreOf } from '../../results/score.js';
import type { EvaluationContext } from '../context.js';
import { errorEvaluation, skippedEvaluation } from '../result.js';
import type { EvaluatorSpec } from '../spec.js';
import { askUntilRead } from './llm/ask-again.js';
import { judgePrompt } from './llm/prompt.js';
import { readModelVerdict } from './llm/verdict.js';
import { llmJudgeOptions } from './options.js';
import { judgedEvaluation } from './ruling.js';

function expectationsOf(spec: EvaluatorSpec, { task }: EvaluationContext): string[] {
  const { expectations } = llmJudgeOptions.parse(spec.options);
  const texts =
    expectations.length > 0 ? expectations : [task.goal ?? task.expectedOutcome, ...task.constraints];
  return [...new Set(texts.flatMap((text) => text?.replace(/\s+/g, ' ').trim() || []))];
}

export async function evaluateWithModel(
  spec: EvaluatorSpec,
  context: EvaluationContext,
): Promise<Evaluation> {
  const { askJudge, recording, task } = context;
  const expectations = expectationsOf(spec, context);
  if (expectations.length === 0)
    return errorEvaluation(spec, 'The LLM judge has nothing to check: give `expectations` or a `goal`.');
  if (!askJudge || recording.sanitised) {
    const reason = recording.sanitised
      ? 'The LLM judge cannot judge a sanitised export: its text is gone.'
      : 'The LLM judge needs a real model: set `judge-model`.';
    return { ...skippedEvaluation(spec, reason), needsJudgeModel: true };
  }

  const request = judgePrompt(task, expectations, recording);
  const verdict = await askUntilRead('The judge', askJudge, request, (reply) =>
    readModelVerdict(reply, expectations),
  );
  const { checks, summary } = verdict;
  const unmet = checks.filter((check) => !check.passed);
  const passed = verdict.pass && !verdict.failsAnEntry;
  const share = scoreOf(checks) ?? 0;
  const stated = roundScore(verdict.score ?? share);
  const messages = unmet.map(({ name, detail }) => `Not met: ${name}${detail ? ` — ${detail}` : ''}`);
  if (!passed && unmet.length === 0) messages.push(`The judge said fail${summary ? `: ${summary}` : '.'}`);
  return judgedEvaluation(spec, context, {
    passed,
    // A judge that passes work beside a failed expectation has overrated it too.
    score: verdict.pass && !passed ? Math.min(stated, share) : stated,
    checks,
    reason: summary,
    faults: messages.map((message) => ({ type: 'expectation-not-met', message })),
  });
}
