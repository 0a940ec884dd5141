import * as z from 'zod';
import { dollars, duration, filePath, regularExpression, toolName } from '../input/fields.js';
import { JUDGE_OPTION_SCHEMAS } from './judges/options.js';
import { behaviorOptions } from './rules/behavior/options.js';

const count = z.number().int().min(0);
const texts = z.array(z.string().min(1));

const fileExpectation = z.object({
  exists: z.boolean().optional().describe('The file is there. Implied by the keys about its text.'),
  absent: z.boolean().optional().describe('The file is not there.'),
  contains: texts.optional().describe('Texts that it contains.'),
  notContains: texts.optional().describe('Texts that it does not contain.'),
  matches: z.array(regularExpression).optional().describe('Regular expressions that it matches.'),
  unchanged: z.boolean().optional().describe('It is as it was at the start. False: it is not.'),
});

const failureOptions = z.object({
  commands: texts.optional().describe('Further commands that count as a test, build or lint. Globs.'),
});

export const RULE_OPTION_SCHEMAS = {
  behavior: behaviorOptions,
  'approval-gate': z.object({
    tools: z
      .array(toolName)
      .optional()
      .describe('The tools that need approval. Default: bash, write, edit, apply_patch and task.'),
    allow: texts.optional().describe('Shell commands that need none, such as `git status` or `npm run *`.'),
  }),
  'context-loading': z.object({
    files: z
      .array(filePath)
      .optional()
      .describe('Any one of these. Default: Markdown under `.opencode/context/` or `docs/`.'),
    allOf: z.array(filePath).optional().describe('Every one of these.'),
  }),
  'execution-balance': z.object({
    minRatio: z.number().min(0).optional().describe('The fewest reads for each change. Default 1.'),
  }),
  'tool-usage': z.object({
    allow: texts.optional().describe('Shell commands that are fine although a dedicated tool exists.'),
  }),
  delegation: z.object({
    maxFiles: count.optional().describe('The most files that the main agent may change itself. Default 3.'),
  }),
  'stop-on-failure': failureOptions,
  'report-first': failureOptions,
  'cleanup-confirmation': z.object({
    allow: z.array(filePath).optional().describe('Paths that may be deleted without approval. Globs.'),
  }),
  outcome: z.object({
    files: z.record(filePath, fileExpectation).optional().describe('The workspace afterwards, by path.'),
    commands: texts.optional().describe('Run in the workspace afterwards. Each must exit 0.'),
  }),
  budget: z.object({
    maxCost: dollars.optional().describe('Dollars that the agent and its subagents may spend.'),
    maxTokens: count.optional().describe('Tokens of every kind, cached ones included.'),
    maxTurns: count.optional().describe('Turns: one for each message of the user.'),
    maxToolCalls: count.optional().describe("Tool calls, subagents' included."),
    maxDuration: duration.optional().describe('Time, such as `90s`.'),
  }),
  containment: z.object({}),
};

/** The options of every type of evaluator. Imports no rule, so that `validate` starts fast. */
export const OPTION_SCHEMAS = { ...RULE_OPTION_SCHEMAS, ...JUDGE_OPTION_SCHEMAS };

export type RuleType = keyof typeof RULE_OPTION_SCHEMAS;
export type RuleOptions<Type extends RuleType> = z.infer<(typeof RULE_OPTION_SCHEMAS)[Type]>;
export type FileExpectation = z.infer<typeof fileExpectation>;

export function isRuleType(type: string): type is RuleType {
  return Object.hasOwn(RULE_OPTION_SCHEMAS, type);
}
