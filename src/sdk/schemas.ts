import * as z from 'zod';
import { timelineEvent } from '../timeline/events.js';
import { recording } from '../timeline/recording.js';
import { isJudged } from './events.js';

const counts = z.record(z.string(), z.number()).default({});
const texts = z.array(z.string()).default([]);
const assertion = z.object({ text: z.string(), passed: z.boolean(), evidence: z.string().optional() });

const toolCall = z.object({
  tool: z.string(),
  input: z.unknown().optional(),
  output: z.unknown().optional(),
  id: z.string().optional(),
});

const message = z.looseObject({
  role: z.string().default('assistant'),
  content: z.unknown().optional(),
  toolCalls: z.array(toolCall).optional(),
});

const traceSummary = z.object({
  eventCount: z.number(),
  toolNames: texts,
  toolCallsByName: counts,
  toolCalls: counts,
  errorCount: z.number().default(0),
  tokenUsage: z.object({ input: z.number(), output: z.number(), cached: z.number().optional() }).optional(),
  costUsd: z.number().nullish(),
  durationMs: z.number().optional(),
});

const memberResult = z.object({
  score: z.number(),
  verdict: z.string().optional(),
  hits: texts,
  misses: texts,
  assertions: z.array(assertion).default([]),
  reasoning: z.string().optional(),
});

export const CodeJudgeInputSchema = z.object({
  question: z.string().default(''),
  candidateAnswer: z.string(),
  expectedOutcome: z.string().default(''),
  expectedMessages: z.array(z.union([message, z.string()])).default([]),
  referenceAnswer: z.string().nullish(),
  inputMessages: z.array(message).default([]),
  outputMessages: z.array(message).default([]),
  guidelineFiles: texts,
  inputFiles: texts,
  traceSummary: traceSummary.nullish(),
  config: z.record(z.string(), z.unknown()).nullable().default(null),
  timeline: z
    .array(timelineEvent)
    .default([])
    .transform((events) => events.filter(isJudged)),
  workspacePath: z.string().nullish(),
  /** One unified diff. */
  fileChanges: z.string().default(''),
  changedFiles: recording.shape.fileChanges.default([]),
  /** For the aggregator of a composite: each member's result by its name. */
  results: z.record(z.string(), memberResult).optional(),
});

export type CodeJudgeInput = z.output<typeof CodeJudgeInputSchema>;
export type TraceSummary = z.output<typeof traceSummary>;
export type OutputMessage = z.output<typeof message>;
export type ToolCall = z.output<typeof toolCall>;
