import type * as z from 'zod';
import type { Check } from '../../../results/evaluation.js';
import { scoreOf } from '../../../results/score.js';
import { CodeJudgeResultSchema, GIVEN_SCORE } from '../../../sdk/result.js';
import { jsonObjectsIn } from '../embedded-json.js';
import { clip } from '../excerpt.js';

/** What a code judge printed, in whichever generation of the format. */
export interface ProgramVerdict {
  /** From 0 to 1. */
  score: number;
  /** Before it was clamped. */
  givenScore: number;
  saysFail: boolean;
  checks: Check[];
  reasoning: string | undefined;
  details: unknown;
}

const MAX_CHECKS = 500;
const MAX_TEXT = 4000;
const VERDICT_KEYS = ['score', 'pass', 'assertions', 'checks'];

function checksOf({
  hits,
  misses,
  assertions = [],
  checks = [],
}: z.output<typeof CodeJudgeResultSchema>): Check[] {
  const listed = (names: string[], passed: boolean): Check[] =>
    names.map((name) => ({ name: clip(name.trim(), MAX_TEXT), passed, weight: 1 }));
  const asserted = [...assertions, ...checks].map(({ text, passed, reason, evidence }, index) => {
    const detail = reason ?? evidence;
    const name = clip(text.trim() || `Check ${index + 1}`, MAX_TEXT);
    return { name, passed, weight: 1, ...(detail && { detail: clip(detail, MAX_TEXT) }) };
  });
  return [...listed(hits, true), ...listed(misses, false), ...asserted];
}

/** The last verdict on standard output, or what is wrong with the output. */
export function readProgramVerdict(stdout: string, startIsLost: boolean): ProgramVerdict | string {
  const objects = jsonObjectsIn(stdout, startIsLost);
  // Among several objects, one with only `passed` may be a line of a test runner's log.
  const keys = objects.length === 1 ? [...VERDICT_KEYS, 'passed'] : VERDICT_KEYS;
  const index = objects.findLastIndex((object) => !object || keys.some((key) => key in object));
  if (index < 0) return objects.length > 0 ? 'printed JSON with no `score`' : 'printed no JSON';
  const printed = objects[index];
  if (!printed) return 'printed broken JSON';
  const parsed = CodeJudgeResultSchema.safeParse(printed);
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    if (issue?.path.length === 0) return 'printed JSON with no `score`';
    return `printed a verdict with a wrong \`${issue?.path.join('.')}\` (${issue?.message})`;
  }

  const { data } = parsed;
  const checks = checksOf(data);
  const pass = data.passed === false ? false : (data.pass ?? data.passed);
  const share = data.assertions || data.checks ? scoreOf(checks) : null;
  const score =
    data.score ?? (pass === true ? 1 : share !== null ? share / 100 : pass === false ? 0 : undefined);
  if (score === undefined) return 'printed JSON with no `score`';
  return {
    score,
    givenScore: Number(printed[GIVEN_SCORE] ?? printed.score ?? score),
    saysFail: pass === false || data.verdict === 'fail',
    checks:
      checks.length > MAX_CHECKS
        ? checks.toSorted((a, b) => Number(a.passed) - Number(b.passed)).slice(0, MAX_CHECKS)
        : checks,
    reasoning: clip((data.reasoning ?? data.reason ?? '').trim(), MAX_TEXT) || undefined,
    details: data.details,
  };
}
