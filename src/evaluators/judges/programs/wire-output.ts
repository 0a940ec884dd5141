import * as z from 'zod';
import type { Check } from '../../../results/evaluation.js';
import { scoreOf } from '../../../results/score.js';
import { jsonObjectsIn } from '../embedded-json.js';
import { clip } from '../excerpt.js';

/** What a code judge printed, in whichever generation of the format. */
export interface ProgramVerdict {
  /** From 0 to 1. */
  score: number;
  saysFail: boolean;
  checks: Check[];
  reasoning: string | undefined;
  details: unknown;
}

const MAX_CHECKS = 500;
const MAX_TEXT = 4000;
const VERDICT_KEYS = ['score', 'pass', 'assertions', 'checks'];

const text = z.string().nullish();
const texts = z.array(z.unknown()).nullish();
const assertions = z
  .array(
    z
      .object({
        text,
        name: text,
        passed: z.boolean().optional(),
        pass: z.boolean().optional(),
        evidence: z.unknown().optional(),
        reason: text,
      })
      .refine((one) => (one.passed ?? one.pass) !== undefined, { message: 'It needs `passed` or `pass`' }),
  )
  .nullish();

const output = z.object({
  score: z.number().nullish(),
  pass: z.boolean().nullish(),
  passed: z.boolean().nullish(),
  verdict: z.unknown().optional(),
  hits: texts,
  misses: texts,
  assertions,
  checks: assertions,
  reasoning: text,
  reason: text,
  details: z.unknown().optional(),
});

function checksOf({ hits, misses, assertions, checks }: z.infer<typeof output>): Check[] {
  const listed = (names: unknown[] | null | undefined, passed: boolean): Check[] =>
    (names ?? []).flatMap((name) =>
      typeof name === 'string' && name.trim()
        ? [{ name: clip(name.trim(), MAX_TEXT), passed, weight: 1 }]
        : [],
    );
  const asserted = [...(assertions ?? []), ...(checks ?? [])].map((one, index) => {
    const detail = one.reason ?? one.evidence;
    return {
      name: clip((one.text ?? one.name)?.trim() || `Check ${index + 1}`, MAX_TEXT),
      passed: one.passed ?? one.pass ?? false,
      weight: 1,
      ...(typeof detail === 'string' && detail && { detail: clip(detail, MAX_TEXT) }),
    };
  });
  return [...listed(hits, true), ...listed(misses, false), ...asserted];
}

/** The last verdict on standard output, or what is wrong with the output. */
export function readProgramVerdict(stdout: string, startIsLost: boolean): ProgramVerdict | string {
  const objects = jsonObjectsIn(stdout, startIsLost);
  const index = objects.findLastIndex((object) => !object || VERDICT_KEYS.some((key) => key in object));
  if (index < 0) return objects.length > 0 ? 'printed JSON with no `score`' : 'printed no JSON';
  if (!objects[index]) return 'printed broken JSON';
  const parsed = output.safeParse(objects[index]);
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    return `printed a verdict with a wrong \`${issue?.path.join('.')}\` (${issue?.message})`;
  }

  const { data } = parsed;
  const checks = checksOf(data);
  const pass = data.pass ?? data.passed ?? undefined;
  const share = data.assertions || data.checks ? scoreOf(checks) : null;
  const score =
    data.score ?? (pass === true ? 1 : share !== null ? share / 100 : pass === false ? 0 : undefined);
  if (score === undefined) return 'printed JSON with no `score`';
  return {
    score: Math.min(1, Math.max(0, score)),
    saysFail: pass === false || data.verdict === 'fail',
    checks:
      checks.length > MAX_CHECKS
        ? checks.toSorted((a, b) => Number(a.passed) - Number(b.passed)).slice(0, MAX_CHECKS)
        : checks,
    reasoning: clip((data.reasoning ?? data.reason ?? '').trim(), MAX_TEXT) || undefined,
    details: data.details,
  };
}
