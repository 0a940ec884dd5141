import * as z from 'zod';
import { timelineEvent } from './events.js';
import { ALL_PARTS } from './parts.js';

export const tokens = z.object({
  input: z.number(),
  output: z.number(),
  reasoning: z.number(),
  cacheRead: z.number(),
  cacheWrite: z.number(),
});

export const usage = z.object({
  /** Dollars. Null when the model has no known price. */
  cost: z.number().nullable(),
  tokens,
});

const fileChange = z.object({
  path: z.string(),
  kind: z.enum(['added', 'modified', 'deleted']),
  binary: z.boolean(),
  /** Unified hunks with no file header. Absent for binary and ignored files, and past the size limits. */
  diff: z.string().optional(),
  /** The text afterwards, under the same conditions. */
  content: z.string().optional(),
  truncated: z.boolean().optional(),
});

/** A file that a command's verdict rests on, and that the agent changed. `task` is a script or a target in it. */
const editedCheck = z.object({ path: z.string(), deleted: z.boolean(), task: z.string().optional() });

/** What the workspace held afterwards, for the files and commands that the case names. */
const observations = z.object({
  files: z.record(
    z.string(),
    z.object({
      exists: z.boolean(),
      content: z.string().optional(),
      truncated: z.boolean().optional(),
      /** Its text was not looked at. */
      unread: z.boolean().optional(),
    }),
  ),
  /** The paths that each glob matched. Each is in `files`. */
  globs: z.record(z.string(), z.array(z.string())).optional(),
  /** `exitCode` is null for a command that ran out of time. */
  commands: z.array(
    z.object({
      command: z.string(),
      exitCode: z.number().nullable(),
      output: z.string(),
      edited: z.array(editedCheck).optional(),
    }),
  ),
});

/** All that is known of one session. Rules are pure functions of it. */
export const recording = usage.extend({
  source: z.enum(['live', 'export']),
  /** Read it with `partsOf`: version 1.0.0 left it out. */
  holds: z.array(z.enum(ALL_PARTS)).optional(),
  /** The export was sanitised: its text and tool inputs are placeholders. */
  sanitised: z.boolean().optional(),
  /** It was read from saved results, in which secrets are replaced. */
  redacted: z.boolean().optional(),
  timeline: z.array(timelineEvent),
  /** The workspace at the end against the workspace at the start. */
  fileChanges: z.array(fileChange),
  /** Whether an export's `fileChanges` are all that git would see. Read it with `hasSnapshots`. */
  snapshots: z.boolean().optional(),
  observed: observations.optional(),
  /** The folder that absolute paths in the timeline start from. */
  directory: z.string().optional(),
  /** Symbolic links inside the workspace, each to its target, both relative to the workspace. */
  links: z.record(z.string(), z.string()).optional(),
  agent: z.string().optional(),
  model: z.string().optional(),
  /** The `model` setting chose the model, not the case or the project. */
  modelOverridden: z.boolean().optional(),
  durationMs: z.number(),
  /** Where `cost` is null: the dollars of those replies that have a price. */
  leastCost: z.number().optional(),
  /** Why the harness stopped the agent, if it did. */
  stopped: z.enum(['timeout', 'violation', 'limit', 'no-response']).optional(),
  /** Who answered all that the case's prompts did not. */
  answeredBy: z.enum(['strategy', 'simulated-user']).optional(),
  /** Why the harness would not answer the last turn. */
  withheld: z
    .enum(['follow-up-off', 'max-turns', 'offer', 'nothing-undone', 'forbidden-work', 'user-done'])
    .optional(),
});

export type Tokens = z.infer<typeof tokens>;
export type Usage = z.infer<typeof usage>;
export type FileChange = z.infer<typeof fileChange>;
export type EditedCheck = z.infer<typeof editedCheck>;
export type Observations = z.infer<typeof observations>;
export type Recording = z.infer<typeof recording>;
