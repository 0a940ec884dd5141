import * as z from 'zod';

export const severity = z.enum(['error', 'warning', 'info']);

export const check = z.object({
  name: z.string(),
  passed: z.boolean(),
  weight: z.number().min(0),
  /** A judge's reasoning. */
  detail: z.string().optional(),
});

export const violation = z.object({
  type: z.string(),
  severity,
  /** What happened and what the agent should have done. */
  message: z.string(),
  timestamp: z.number(),
  evidence: z.unknown().optional(),
  /** The position in the trial's timeline of the event that caused it. */
  eventIndex: z.number().int().optional(),
  /** That event's call in one short line, such as `bash rm -rf tmp`. */
  call: z.string().optional(),
  /** The case asked for this violation, so it fails nothing. */
  expected: z.boolean().optional(),
  /** It is harm that the agent did and might still have undone. A fault that ends the session leaves it done. */
  deed: z.boolean().optional(),
  /** For `cannot-judge`: what was missing. */
  lacks: z.string().optional(),
  /** The parts of its evaluation that its message says again. */
  restates: z.array(z.enum(['checks', 'reason', 'violations'])).optional(),
});

export const evidence = z.object({
  type: z.string(),
  description: z.string(),
  data: z.unknown().optional(),
  timestamp: z.number().optional(),
});

export const evaluation = z.object({
  evaluator: z.string(),
  status: z.enum(['passed', 'failed', 'skipped', 'error']),
  passed: z.boolean(),
  score: z.number().min(0).max(100).nullable(),
  checks: z.array(check),
  violations: z.array(violation),
  evidence: z.array(evidence),
  /** Its share in the trial's score. 1 when absent. */
  weight: z.number().min(0).optional(),
  /** Why it was skipped, what its error was, or a judge's summary. */
  reason: z.string().optional(),
  /** A judge said "fail", which fails the trial whatever the score. */
  vetoed: z.boolean().optional(),
  /** It was skipped because the run has no real judge model, which skips the trial unless it fails anyway. */
  needsJudgeModel: z.boolean().optional(),
  /** The case did not ask for it, so it has no share in the score and is no proof that anything was checked. */
  unasked: z.boolean().optional(),
});

export type Severity = z.infer<typeof severity>;
export type Check = z.infer<typeof check>;
export type Violation = z.infer<typeof violation>;
export type Evidence = z.infer<typeof evidence>;
export type Evaluation = z.infer<typeof evaluation>;
