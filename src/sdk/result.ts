import * as z from 'zod';

/** Programs in other languages print null for what they leave out. */
function optional<Schema extends z.ZodType>(schema: Schema) {
  return schema
    .nullable()
    .transform((value) => value ?? undefined)
    .optional();
}

const text = optional(z.string());
const flag = optional(z.boolean());

const remarks = z
  .array(z.unknown())
  .nullish()
  .transform((all) =>
    (all ?? []).filter((each): each is string => typeof each === 'string' && each.trim() !== ''),
  );

/** An entry of `assertions` or of `checks`. It comes out in the spellings of both. */
const assertion = z
  .looseObject({ text, name: text, passed: flag, pass: flag, evidence: z.unknown().optional(), reason: text })
  .refine((one) => (one.passed ?? one.pass) !== undefined, { message: 'It needs `passed` or `pass`' })
  .transform(({ evidence, ...one }) => {
    const passed = one.passed !== false && one.pass !== false;
    const said = typeof evidence === 'string' ? { evidence } : {};
    return { ...one, ...said, text: one.text ?? one.name ?? '', passed, pass: passed };
  });

/** The key under which `defineCodeJudge` prints a score that it clamped. It is text, as JSON has no NaN. */
export const GIVEN_SCORE = 'unclamped_score';

/** A code judge's result, in every generation of the format, whether it is returned or printed. */
export const CodeJudgeResultSchema = z
  .object({
    score: optional(
      z
        .custom<number>((value) => typeof value === 'number', 'Expected a number')
        .transform((score) => (Number.isFinite(score) ? Math.min(1, Math.max(0, score)) : 0)),
    ),
    pass: flag,
    passed: flag,
    verdict: z
      .unknown()
      .transform((said) => (typeof said === 'string' ? said : undefined))
      .optional(),
    hits: remarks,
    misses: remarks,
    assertions: optional(z.array(assertion)),
    checks: optional(z.array(assertion)),
    reasoning: text,
    reason: text,
    details: z.unknown().optional(),
  })
  .refine(
    ({ score, pass, passed, assertions, checks }) =>
      (score ?? pass ?? passed ?? assertions ?? checks) !== undefined,
    {
      message: 'A result needs a `score` or `pass`',
    },
  );

/** What a judge in TypeScript returns. The schema takes more, as other programs print it. */
export type CodeJudgeResult = {
  score?: number | undefined;
  pass?: boolean | undefined;
  passed?: boolean | undefined;
  verdict?: string | undefined;
  hits?: string[] | undefined;
  misses?: string[] | undefined;
  assertions?: { text: string; passed: boolean; evidence?: string | undefined }[] | undefined;
  checks?: { text: string; pass: boolean; [key: string]: unknown }[] | undefined;
  reasoning?: string | undefined;
  reason?: string | undefined;
  details?: unknown;
};

export type CodeJudgeVerdict = CodeJudgeResult & { hits: string[]; misses: string[] };
