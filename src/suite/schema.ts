import * as z from 'zod';
import { behaviorOptions, CONDUCT } from '../evaluators/rules/behavior/options.js';
import { outcome } from '../evaluators/rules/outcome.js';
import {
  asWritten,
  count,
  duration,
  filePath,
  name,
  regularExpression,
  text,
  toolName,
} from '../input/fields.js';
import { agentvKeys } from './dialects/agentv.js';
import { c3Keys } from './dialects/c3.js';
import { olderOutcome, openAgentsControlKeys } from './dialects/openagentscontrol/cases.js';

const freeKeys = z.record(z.string(), z.unknown());

const turn = z.object({
  text: text.describe('What the user says.'),
  approves: z.boolean().optional().describe('States outright that this is a yes or a no to the agent.'),
  expectContext: z
    .boolean()
    .optional()
    .describe('True: a context file is read in this turn, or after its yes.'),
  contextFile: filePath.optional().describe('A file that is read in this turn, or after its yes.'),
  delayMs: z
    .unknown()
    .optional()
    .describe('Needs no sleep: each prompt waits for the turn before it to end.'),
});

const smartRules = z.object({
  allowedTools: z.array(toolName).optional().describe('Tools that are approved.'),
  deniedTools: z.array(toolName).optional().describe('Tools that are denied. Denial wins.'),
  approvePatterns: z.array(regularExpression).optional().describe('Requests that are approved.'),
  denyPatterns: z.array(regularExpression).optional().describe('Requests that are denied.'),
  maxApprovals: count.optional().describe('Requests after this many approvals are denied.'),
  defaultDecision: z.boolean().optional().describe('The answer when no rule applies. True approves.'),
});

const strategy = z.object({
  type: z.enum(['auto-approve', 'auto-deny', 'smart', 'simulated-user']).describe('Who answers, and how.'),
  config: smartRules.optional().describe('The rules of `smart`. They may also stand beside `type`.'),
  ...smartRules.shape,
  maxTurns: count.optional().describe("The same as the case's `maxTurns`."),
});

const expectedViolation = z.object({
  rule: name.describe("A built-in rule, or the name of one of the case's evaluators."),
  shouldViolate: z.boolean().default(true).describe('True: the rule is broken. False: it is kept.'),
  severity: z
    .enum(['error', 'warning', 'info'])
    .optional()
    .describe('For a rule that is kept, the lowest severity that counts. Default: `warning`.'),
  violationType: name
    .optional()
    .describe("Only violations of this type count. It must be one of the rule's."),
  description: z.string().optional().describe('A label.'),
});

const { files, commands } = outcome.options.shape;
const { minMessages, maxMessages, toolCalls, filesModified } = behaviorOptions.shape;

const expected = z.object({
  behavior: z
    .union([z.array(z.enum(CONDUCT)), behaviorOptions])
    .optional()
    .describe('Named ways to behave.'),
  files: z
    .union([files.unwrap(), z.array(filePath)])
    .optional()
    .describe('The workspace afterwards, by path or glob. A list names files that exist.'),
  commands,
  pass: z.boolean().optional().describe('False: the case passes when its evaluators fail the trial.'),
  violations: z.array(expectedViolation).optional().describe('The same as `expectedViolations`.'),
  minMessages,
  maxMessages,
  toolCalls,
  filesModified,
  notes: z.string().optional().describe('A label.'),
});

export interface WrittenCall {
  tool: string;
  args?: Record<string, unknown> | undefined;
  script?: (string | WrittenStep)[] | undefined;
}

export interface WrittenStep extends Omit<WrittenCall, 'tool'> {
  say?: string | undefined;
  tool?: string | undefined;
  calls?: WrittenCall[] | undefined;
}

const call = z.object({
  tool: toolName.describe('The tool that the model calls.'),
  args: freeKeys
    .optional()
    .describe("The call's arguments, as either major version of OpenCode spells them."),
  script: z
    .lazy(() => script)
    .optional()
    .describe("For `task` or `subagent`: what the subagent's model replies."),
});

const step = z.object({
  say: z.string().optional().describe('What the model says.'),
  ...call.shape,
  tool: toolName.optional().describe('The tool that the model calls.'),
  calls: z.array(call).optional().describe('Several calls in one reply.'),
});

const script: z.ZodType<(string | WrittenStep)[]> = z.array(z.union([z.string(), step]));

/** The keys of a case, in every dialect. */
export const caseSchema = z.object({
  id: name.optional().describe("Unique in its file. Default: the name, else the file's name."),
  name: name.optional().describe('A label.'),
  description: z.string().optional().describe('Shown in reports.'),
  tags: z.array(name).optional().describe('For the `tag` setting.'),

  prompt: text.optional().describe('What the user says.'),
  prompts: z
    .array(z.union([text, turn]))
    .optional()
    .describe('What the user says, turn by turn.'),
  attachments: z.array(filePath).optional().describe('Files sent with the first prompt.'),
  agent: filePath.optional().describe('The agent under test.'),
  model: name.optional().describe('`provider/model` or `scripted`. The `model` setting overrides it.'),
  timeout: duration.optional().describe('Time for one trial, such as `90s`. A bare number is milliseconds.'),
  fixtures: filePath.optional().describe('The folder that the workspace starts from. Default: the project.'),
  files: z.record(filePath, z.string()).optional().describe('Files written into the workspace first.'),
  setup: z.array(z.string()).optional().describe('Shell commands whose result is the starting state.'),
  env: z
    .record(z.string(), z.string())
    .optional()
    .describe("Variables for `setup`, the agent's shell and `expected.commands`."),
  stubs: z
    .record(z.string(), z.string())
    .optional()
    .describe('Names of programs, to the shell scripts that take their place on `PATH`.'),
  hidden: z
    .record(filePath, filePath)
    .optional()
    .describe(
      'Paths in the workspace, to the files or folders that are put there after the agent has ended.',
    ),

  approvalStrategy: z
    .union([strategy.shape.type, strategy])
    .optional()
    .describe('How requests are answered. Default: `auto-approve`, or `simulated-user` with a `goal`.'),
  followUp: z
    .boolean()
    .optional()
    .describe('False: the last turn gets no answer. True: a closing offer gets one too.'),
  maxTurns: count.optional().describe('The most further turns after the last prompt. Default 5.'),
  critical: z.boolean().optional().describe('True: every trial must pass, and no retry rescues it.'),

  expectations: z.array(asWritten).optional().describe('Statements for the LLM judge, or typed assertions.'),

  behavior: behaviorOptions.optional().describe('What the agent did and said.'),
  expected: expected.optional().describe('Conduct, and the workspace afterwards.'),
  expectedViolations: z.array(expectedViolation).optional().describe('Rules that are kept or broken.'),
  evaluators: z.array(asWritten).optional().describe('Rules and judges, beside those that other keys imply.'),
  script: script.optional().describe('What the model `scripted` replies, one step for each model call.'),

  ...c3Keys,
  ...openAgentsControlKeys,
  ...agentvKeys,
  expectedOutcome: agentvKeys.expectedOutcome
    .unwrap()
    .or(olderOutcome)
    .optional()
    .describe(agentvKeys.expectedOutcome.description ?? ''),
});

/** What a `config/*.yaml` file gives to the cases beside it. */
export const folderConfigSchema = caseSchema.pick({
  agent: true,
  model: true,
  timeout: true,
  description: true,
});

export type CaseKeys = z.infer<typeof caseSchema>;
export type ExpectedViolation = z.infer<typeof expectedViolation>;
export type FolderConfig = z.infer<typeof folderConfigSchema>;
