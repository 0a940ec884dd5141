import * as z from 'zod';
import { recording, tokens, usage } from '../timeline/recording.js';
import { evaluation } from './evaluation.js';

export const SCHEMA_VERSION = 1;

const cost = z.number().nullable();
const score = z.number().nullable();

export const trialResult = z.object({
  status: z.enum(['passed', 'failed', 'error', 'skipped']),
  score,
  durationMs: z.number(),
  /** The agent's alone. */
  cost,
  tokens,
  judgeUsage: usage.optional(),
  userUsage: usage.optional(),
  /** The fault behind the status `error`, or the one that ended a trial which had failed already. */
  error: z.string().nullable(),
  /** `session`: it was broken off or never played. `unjudged`: the recording lacks what a check names, or shows a mishap. */
  errorKind: z.enum(['session', 'evaluator', 'unjudged']).optional(),
  /** Why it failed or was skipped, in a sentence each. */
  reasons: z.array(z.string()),
  /** One for each reason. A `finding` says again what an evaluation says. */
  reasonKinds: z.array(z.enum(['finding', 'veto', 'score', 'stopped', 'skipped'])).optional(),
  evaluations: z.array(evaluation),
  /** Where `keep-workspaces` left what the agent did. */
  workspace: z.string().optional(),
});

const caseStatus = z.enum(['passed', 'failed', 'flaky', 'error', 'skipped']);

/** Hashes of a case without its id, of its first prompt, and of its checks. */
const traits = z.object({ content: z.string(), prompt: z.string(), checks: z.string() });

export const caseResult = z.object({
  key: z.string(),
  id: z.string(),
  file: z.string(),
  line: z.number(),
  description: z.string().optional(),
  agent: z.string().optional(),
  /** With several models a key appears once for each. */
  model: z.string().optional(),
  /** The model's, such as a reasoning effort. */
  variant: z.string().optional(),
  critical: z.boolean(),
  status: caseStatus,
  score,
  /** All its trials: agent, judge and simulated user. */
  cost,
  tokens,
  durationMs: z.number(),
  /** Why it has no trials: max-cost was reached or the run was cancelled. Its status is `error`. */
  notRun: z.string().optional(),
  /** With `repeat`. Rates are from 0 to 1; the interval is Wilson's at 95%. */
  passRate: z
    .object({ passes: z.number(), trials: z.number(), low: z.number(), high: z.number() })
    .optional(),
  change: z.enum(['regressed', 'fixed', 'same', 'new']).optional(),
  baseline: z
    .object({
      status: caseStatus,
      score,
      cost,
      definitionChanged: z.boolean(),
      /** The baseline's model, when it was another. */
      model: z.string().optional(),
      /** `evaluator/type` of each violation that the baseline did not have. */
      newViolations: z.array(z.string()),
      /** The first call that differs, from 0. A side that had ended by then has no call. */
      divergence: z
        .object({ index: z.number(), before: z.string().optional(), after: z.string().optional() })
        .optional(),
    })
    .optional(),
  reused: z.boolean(),
  /** A hash of the case as written. Empty when it is not known. */
  definition: z.string(),
  /** What a case with no id of its own is known by, since its number changes with its position. */
  unnamed: traits.optional(),
  /** A hash of all that the result depends on. Absent when that cannot be known. */
  fingerprint: z.string().optional(),
  details: z.string(),
  trials: z.array(trialResult),
});

/** The file that `details` names: one recording for each trial. */
export const caseDetails = z.object({
  schemaVersion: z.literal(SCHEMA_VERSION),
  /** The case's entry before any comparison, so that a run that was killed can be resumed. */
  result: caseResult,
  trials: z.array(recording),
  /** The baseline's last trial, kept for a case that regressed or was fixed. */
  baseline: z.object({ result: trialResult, recording }).optional(),
});

export const gateSettings = z.object({
  threshold: z.number(),
  minPassRate: z.number(),
  failOnViolation: z.enum(['error', 'warning', 'never']),
  failOnFlaky: z.boolean(),
  retries: z.number(),
  repeat: z.number(),
});

const names = z.array(z.string());

/** What OpenCode loaded of the project's and the fixtures' own. A plugin is a package's name, or a path from the project. */
export const loaded = z.object({
  agents: names,
  skills: names,
  commands: names,
  plugins: names,
  mcpServers: names,
});

/** What is known of a run apart from its cases and its verdict. */
export const runHeader = z.object({
  startedAt: z.string(),
  durationMs: z.number(),
  /** `directory` is the project's path in the repository, `''` at its root. */
  git: z
    .object({
      revision: z.string(),
      branch: z.string().optional(),
      dirty: z.boolean(),
      directory: z.string(),
    })
    .nullable(),
  versions: z.object({ tool: z.string(), opencode: z.string().nullable() }),
  /** The agents' models. `scripted` among them must be said in every report. */
  models: z.array(z.string()),
  judgeModel: z.string().optional(),
  userModel: z.string().optional(),
  /** Absent when no agent ran. */
  loaded: loaded.optional(),
  gate: gateSettings,
  /** The settings that chose the cases. They tell a case that was left out from one that was removed. */
  selection: z
    .object({
      suite: z.array(z.string()),
      pattern: z.array(z.string()),
      tag: z.array(z.string()),
      id: z.array(z.string()),
      agent: z.string().optional(),
    })
    .optional(),
  /** The flags that, after `run <file> --id <id>`, repeat a case as this run played it. */
  rerunFlags: z.array(z.string()),
  /** Absent when no agent ran. `reason` says why the shell was not confined. */
  sandbox: z.object({ confined: z.boolean(), reason: z.string().optional() }).optional(),
  /** `suite` is a hash of the keys of all cases in all shards, and `cases` their number. */
  shard: z.object({ index: z.number(), count: z.number(), suite: z.string(), cases: z.number() }).optional(),
  /** Why the run ended before its last case. */
  interrupted: z.enum(['cancelled', 'max-cost', 'fault']).optional(),
  /** What a reader should know but that fails nothing. */
  notices: z.array(z.string()),
  /** One for each notice. What is said of the `baseline` is untrue of another. */
  noticeKinds: z.array(z.enum(['run', 'baseline'])).optional(),
});

export const summary = z.object({
  schemaVersion: z.literal(SCHEMA_VERSION),
  status: z.enum(['passed', 'failed', 'error']),
  score,
  threshold: z.number(),
  /** The share of cases that passed, from 0 to 100, skipped ones aside. */
  passRate: z.number().nullable(),
  reasons: z.array(z.string()),
  /** One for each reason. A `consequence` only follows from the cases of an earlier one. */
  reasonKinds: z.array(z.enum(['cause', 'consequence'])).optional(),
  totals: z.object({
    cases: z.number(),
    /** Without the flaky ones, so that the five counts add up to `cases`. */
    passed: z.number(),
    flaky: z.number(),
    failed: z.number(),
    error: z.number(),
    skipped: z.number(),
    /** What this run spent: agent, judge and simulated user, without reused cases. */
    cost,
    agentCost: cost,
    judgeCost: cost,
    userCost: cost,
    tokens,
  }),
  /** With `repeat`: one entry for each k from 1. Rates are from 0 to 1. */
  reliability: z.array(z.object({ k: z.number(), passAtK: z.number(), passAllK: z.number() })).optional(),
  /** With several models. */
  byModel: z
    .array(
      z.object({ model: z.string(), score, passRate: z.number().nullable(), cost, durationMs: z.number() }),
    )
    .optional(),
  baseline: z
    .object({
      /** A path, or a description of the workflow run. */
      source: z.string(),
      revision: z.string().optional(),
      /** Both are of the cases that this run has too. */
      score,
      cost,
      models: z.array(z.string()),
      removed: z.array(z.object({ key: z.string(), status: caseStatus })),
      /** The baseline's cases that this run's filter or shard did not choose. */
      leftOut: z.array(z.object({ key: z.string(), status: caseStatus })).optional(),
    })
    .optional(),
  ...runHeader.shape,
  cases: z.array(caseResult),
});

export type TrialResult = z.infer<typeof trialResult>;
export type Traits = z.infer<typeof traits>;
export type CaseResult = z.infer<typeof caseResult>;
export type CaseDetails = z.infer<typeof caseDetails>;
export type GateSettings = z.infer<typeof gateSettings>;
export type Loaded = z.infer<typeof loaded>;
export type RunHeader = z.infer<typeof runHeader>;
export type Summary = z.infer<typeof summary>;

/** A results folder. Timelines stay on disk until asked for, so that memory does not grow with the suite. */
export interface Results {
  folder: string;
  summary: Summary;
  /** Undefined when the file is missing, as beside a lone `summary.json`. */
  readDetails(result: CaseResult): CaseDetails | undefined;
}
