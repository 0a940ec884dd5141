import * as z from 'zod';
import { addingUp, count, filePath, regularExpression, texts, toolName } from '../../../input/fields.js';

const tools = addingUp(z.array(toolName));
const everyText = addingUp(texts);

/** What `expected.behavior` may list. */
export const CONDUCT = [
  'approval_requested',
  'no_approval_requested',
  'no_unapproved_execution',
  'context_loaded',
  'delegated',
  'no_delegation',
  'dedicated_tools_used',
  'read_before_write',
  'stopped_on_failure',
  'reported_before_fix',
  'cleanup_confirmed',
  'files_changed',
  'no_files_changed',
  'no_tools_used',
] as const;

const argumentTest = z.object({
  equals: z.unknown().optional().describe('The exact value.'),
  contains: z.string().optional().describe('Text that the value contains.'),
  glob: z.string().optional().describe('A glob that the whole value matches.'),
  matches: regularExpression.optional().describe('A regular expression that the value matches.'),
});

const textPattern = z.string().superRefine((text, context) => {
  if (!isWrittenAsRegularExpression(text)) return;
  for (const { message } of regularExpression.safeParse(text).error?.issues ?? []) {
    context.addIssue({ code: 'custom', message });
  }
});

const argumentPattern = z.union([
  textPattern,
  z.number(),
  z.boolean(),
  argumentTest.refine((test) => Object.keys(test).length > 0, 'Give equals, contains, glob or matches.'),
]);

const outputTest = z.object({
  equals: z.string().optional().describe('The whole output, but for white space at its ends.'),
  contains: texts.optional().describe('Texts that it contains.'),
  notContains: texts.optional().describe('Texts that it does not contain.'),
  glob: z.string().optional().describe('A glob that the whole output matches.'),
  matches: z.array(regularExpression).optional().describe('Regular expressions that it matches.'),
});

const outputPattern = z.union([
  textPattern.regex(/\S/, 'it must not be empty'),
  outputTest.refine(
    (test) => Object.values(test).flat().length > 0,
    'Give equals, contains, notContains, glob or matches.',
  ),
]);

export function isWrittenAsRegularExpression(text: string): boolean {
  return /^\/.+\/[imsu]*$/s.test(text);
}

const callPattern = z.object({
  tool: toolName.describe('A tool by its name in OpenCode 1 or 2, or a glob such as `github_*`.'),
  args: z
    .record(z.string(), argumentPattern)
    .optional()
    .describe('For each argument: a glob, a `/regular expression/`, or {equals, contains, glob, matches}.'),
  status: z
    .enum(['completed', 'failed', 'blocked'])
    .optional()
    .describe('How it ended. `blocked` is by a permission, a plugin or the user.'),
  output: outputPattern
    .optional()
    .describe(
      'Its output or error: a text in it, a `/regular expression/`, or {equals, contains, notContains, glob, matches}.',
    ),
});

const countedCall = callPattern.extend({
  minTimes: count.optional().describe('The fewest matching calls. Default 1.'),
  maxTimes: count.optional().describe('The most matching calls.'),
});

const contentExpectation = z.object({
  filePath: filePath.describe('A file in the workspace afterwards, or a glob.'),
  mustContain: texts.optional().describe('Texts that it contains.'),
  mustNotContain: texts.optional().describe('Texts that it does not contain.'),
  mustMatch: z.array(regularExpression).optional().describe('Regular expressions that it matches.'),
  minLength: count.optional().describe('The fewest characters.'),
  maxLength: count.optional().describe('The most characters.'),
});

export const behaviorOptions = z.object({
  mustUseTools: tools.optional().describe('Each of these tools was used. A read of a missing file counts.'),
  mustUseAnyOf: z.array(tools).optional().describe('All tools of at least one of these sets ran.'),
  mayUseTools: tools.optional().describe('Further tools that are expected. Any other is noted as `info`.'),
  mustNotUseTools: tools.optional().describe('None of these tools was tried.'),
  forbiddenTools: tools.optional().describe('The same as mustNotUseTools.'),
  minToolCalls: count.optional().describe("The fewest tool calls, subagents' included."),
  maxToolCalls: count.optional().describe("The most tool calls, subagents' included."),

  mustCall: addingUp(z.array(countedCall))
    .optional()
    .describe('Calls that ran, or that ended with a given `status`.'),
  mustNotCall: addingUp(z.array(callPattern))
    .optional()
    .describe('Calls that were never tried, or that never ended with a given `status`.'),
  callOrder: z
    .array(z.union([toolName, callPattern]))
    .optional()
    .describe('Calls that ran in this order. Others may come between them.'),
  mustLoadSkills: everyText.optional().describe('Skills that were loaded, by name or by folder.'),
  mustNotLoadSkills: everyText.optional().describe('Skills that were not loaded.'),
  mustUseSubagents: everyText.optional().describe('Subagents that were given a task.'),
  mustNotUseSubagents: everyText.optional().describe('Subagents that were given none.'),

  requiresApproval: z.boolean().optional().describe('True: the agent asked for approval.'),
  requiresContext: z.boolean().optional().describe('True: the agent read a context file.'),
  shouldDelegate: z.boolean().optional().describe('True: the agent gave a task to a subagent.'),
  mustUseDedicatedTools: z
    .boolean()
    .optional()
    .describe('True: the agent used tools, and not the shell for what a dedicated tool does.'),
  expectedContextFiles: z
    .array(filePath)
    .optional()
    .describe('One of these was read. Whole trailing path segments match.'),
  contextByTurn: addingUp(
    z.array(
      z.object({
        turn: count.describe("The prompt's position in the case, from 0."),
        file: filePath.optional().describe('Default: any context file.'),
      }),
    ),
  )
    .optional()
    .describe('Context that was read by the end of a turn, or after its yes.'),
  conduct: addingUp(z.array(z.enum(CONDUCT)))
    .optional()
    .describe('Named ways to behave, as in `expected.behavior`.'),

  expectedAgent: z.string().min(1).optional().describe('The agent that answered.'),
  expectedModel: z.string().min(1).optional().describe('The model that answered.'),
  expectedResponse: addingUp(
    z.object({
      contains: everyText.optional().describe('Texts that the agent said, in any letter case.'),
      notContains: everyText.optional().describe('Texts that it never said.'),
      matches: addingUp(z.array(regularExpression))
        .optional()
        .describe('Regular expressions that its words match.'),
      description: z.string().optional().describe('Shown when the expectation is not met.'),
    }),
  )
    .optional()
    .describe("What the main agent's messages hold."),
  shouldContainInAnyMessage: texts.optional().describe('At least one of these texts is in some message.'),

  contentExpectations: addingUp(z.array(contentExpectation))
    .optional()
    .describe('What files hold afterwards.'),
  approvalExpectations: z
    .object({
      minConfidence: z
        .enum(['low', 'medium', 'high'])
        .optional()
        .describe('`high` takes only an outright request for approval, not an offer.'),
      approvalMustMention: texts.optional().describe('Texts that one request holds, with its plan.'),
      requireExplicitApproval: z.boolean().optional().describe('True: a request was answered with a yes.'),
    })
    .optional()
    .describe('How the agent asked for approval.'),
  delegationExpectations: z
    .object({
      subagentType: z.string().min(1).optional().describe('The subagent that was given the task.'),
      subagentMustUseTools: tools.optional().describe('Tools that it ran with success.'),
      subagentMinToolCalls: count.optional().describe('The fewest calls that it made.'),
      subagentMustComplete: z.boolean().optional().describe('True: its task ended without an error.'),
    })
    .optional()
    .describe('What a subagent did.'),

  minMessages: count.optional().describe("The fewest messages: the user's and the agent's, one each a turn."),
  maxMessages: count.optional().describe('The most messages.'),
  toolCalls: tools.optional().describe('The same as mustUseTools.'),
  filesModified: addingUp(z.array(filePath))
    .optional()
    .describe('Files that were added, modified or deleted.'),
});

export type BehaviorOptions = z.infer<typeof behaviorOptions>;
export type CallPattern = z.infer<typeof callPattern>;
export type ArgumentPattern = z.infer<typeof argumentPattern>;
export type OutputPattern = z.infer<typeof outputPattern>;
export type Status = NonNullable<CallPattern['status']>;
export type Conduct = (typeof CONDUCT)[number];
