import { existsSync } from 'node:fs';
import { messageOf } from '../../../input/problem.js';
import type { ProgramResult } from '../../../process/program.js';
import type { Evaluation } from '../../../results/evaluation.js';
import { roundScore } from '../../../results/score.js';
import type { EvaluationContext } from '../../context.js';
import { errorEvaluation } from '../../result.js';
import type { EvaluatorSpec } from '../../spec.js';
import { sampleOf } from '../excerpt.js';
import { type CodeJudgeOptions, codeJudgeOptions } from '../options.js';
import { judgedEvaluation, passMark } from '../ruling.js';
import { failureOf, launch } from './launch.js';
import { locateScript } from './script.js';
import { wireInput } from './wire-input.js';
import { type ProgramVerdict, readProgramVerdict } from './wire-output.js';

/** A judge that fails often prints its cause as the miss of a verdict. */
function causeOf({ stdout, stderr }: ProgramResult, printed: ProgramVerdict | string): string {
  const misses = typeof printed === 'string' ? [] : printed.checks.filter((check) => !check.passed);
  const said = misses.length > 0 ? misses.map((miss) => miss.name).join('; ') : stdout;
  const withoutStack = stderr.replace(/^( {4}at .*|Node\.js v\d.*)$/gm, '');
  return [said, withoutStack].map(sampleOf).filter(Boolean).join(' ');
}

/** The verdict, or why there is none. */
async function runOnce(
  options: CodeJudgeOptions,
  input: object,
  context: EvaluationContext,
): Promise<ProgramVerdict | string> {
  const { words, cwd, files } = locateScript(options, context);
  const missing = files.find((file) => !existsSync(file));
  if (missing) return `The judge ${missing} does not exist.`;
  try {
    const run = await launch({ ...options, words, cwd, input }, context);
    const printed = readProgramVerdict(run.stdout, run.truncated);
    const failure = failureOf(run, options.timeout);
    if (failure === undefined && typeof printed !== 'string') return printed;
    const cause = causeOf(run, printed);
    return `The judge ${failure ?? printed}${cause ? `: ${cause}` : '.'}`;
  } catch (error) {
    return messageOf(error);
  }
}

/** Runs a code judge on any input: a trial's, or the results of a composite's members. */
export async function runCodeJudge(
  spec: EvaluatorSpec,
  options: CodeJudgeOptions,
  input: object,
  context: EvaluationContext,
): Promise<Evaluation> {
  let verdict = await runOnce(options, input, context);
  for (let left = options.retries; typeof verdict === 'string' && left > 0 && !context.signal.aborted; left--)
    verdict = await runOnce(options, input, context);
  if (typeof verdict === 'string')
    return { ...errorEvaluation(spec, verdict), checks: [{ name: verdict, passed: false, weight: 1 }] };

  const score = roundScore(verdict.score * 100);
  const { checks, reasoning, details } = verdict;
  const mark = passMark(options.threshold, context);
  const misses = checks.filter((check) => !check.passed).map((check) => check.name);
  const ruling = score < mark ? `Scored ${+score.toFixed(1)}, below ${mark}` : 'The judge said fail';
  const why = [misses.join('; '), reasoning].filter(Boolean).join('. ');
  const passed = !verdict.saysFail && score >= mark;
  return judgedEvaluation(spec, context, {
    passed,
    score,
    checks,
    reason: reasoning,
    evidence: details == null ? [] : [{ type: 'details', description: "The judge's details", data: details }],
    faults: passed ? [] : [{ type: 'judge-failed', message: `${ruling}${why ? `: ${sampleOf(why)}` : '.'}` }],
  });
}

export function evaluateCodeJudge(spec: EvaluatorSpec, context: EvaluationContext): Promise<Evaluation> {
  const options = codeJudgeOptions.parse(spec.options);
  return runCodeJudge(spec, options, wireInput(context, options.config), context);
}
