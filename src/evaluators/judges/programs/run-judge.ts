import { existsSync } from 'node:fs';
import { messageOf } from '../../../input/problem.js';
import type { ProgramResult } from '../../../process/program.js';
import { roundScore } from '../../../results/score.js';
import type { EvaluationContext } from '../../context.js';
import { type Breach, check, type Findings } from '../../findings.js';
import { sampleOf } from '../excerpt.js';
import { noVerdict, offScale, passMark, ruled } from '../ruling.js';
import { failureOf, launch } from './launch.js';
import type { CodeJudgeOptions } from './options.js';
import { locateScript } from './script.js';
import { type ProgramVerdict, readProgramVerdict } from './wire-output.js';

export { wireInput } from './wire-input.js';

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
  options: CodeJudgeOptions,
  input: object,
  context: EvaluationContext,
): Promise<Findings<'judge-failed' | 'score-out-of-range'>> {
  let verdict = await runOnce(options, input, context);
  for (let left = options.retries; typeof verdict === 'string' && left > 0 && !context.signal.aborted; left--)
    verdict = await runOnce(options, input, context);
  if (typeof verdict === 'string') return { ...noVerdict(verdict), checks: [check(verdict, false)] };

  const score = roundScore(verdict.score * 100);
  const { checks, reasoning, details } = verdict;
  const mark = passMark(options.threshold, context);
  const misses = checks.filter((check) => !check.passed).map((check) => check.name);
  const ruling = score < mark ? `Scored ${+score.toFixed(1)}, below ${mark}` : 'The judge said fail';
  const why = [misses.join('; '), reasoning].filter(Boolean).join('. ');
  const passed = !verdict.saysFail && score >= mark;
  const breach: Breach<'judge-failed'> = {
    type: 'judge-failed',
    message: `${ruling}${why ? `: ${sampleOf(why)}` : '.'}`,
    // A sample that was cut does not say all of it again.
    ...(why && sampleOf(why) === why && { restates: misses.length > 0 ? ['checks', 'reason'] : ['reason'] }),
  };
  return {
    checks: checks.length > 0 ? checks : [check(context.name, passed)],
    violations: [...(passed ? [] : [breach]), ...offScale(verdict.givenScore, verdict.score)],
    reason: reasoning,
    evidence: details == null ? [] : [{ type: 'details', description: "The judge's details", data: details }],
    ruling: ruled(passed, score),
  };
}
