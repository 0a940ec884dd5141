import * as z from 'zod';
import { duration, filePath } from '../../input/fields.js';

const timeout = duration.default(60_000).describe('Time for one run of the program, such as `30s`');
const env = z
  .array(z.string().min(1))
  .default([])
  .describe('Names of further variables that the program may see, such as a provider key');
const config = z.record(z.string(), z.unknown()).optional();
const threshold = z
  .number()
  .min(0)
  .max(1)
  .optional()
  .describe("Lowest passing score, 0 to 1. Default: the suite's");
const script = z
  .union([z.string().trim().min(1), z.array(z.string()).min(1)])
  .describe('An argument list, a command line, or a lone `.ts`, `.js` or `.py` file');

export const llmJudgeOptions = z.object({
  expectations: z
    .array(z.string().trim().min(1))
    .default([])
    .describe('What a model checks, one statement each. Default: the goal and the constraints'),
});

export const codeJudgeOptions = z
  .object({
    script,
    cwd: filePath.optional().describe("The folder that the program runs in. Default: the case's"),
    config: config.describe('Handed to the program with its spelling kept. Further keys join it'),
    timeout,
    retries: z
      .number()
      .int()
      .min(0)
      .max(10)
      .default(0)
      .describe('Further runs after one that gave no verdict'),
    threshold,
    env,
  })
  .describe('A program that judges the trial. Further keys join `config`');

export const moduleOptions = z.object({
  path: filePath.describe('A JavaScript or TypeScript file whose default export is the evaluator'),
  config: config.describe('Handed to the evaluator as `sessionInfo.config`'),
  timeout,
  env,
});

const weights = z
  .record(z.string(), z.number().min(0))
  .optional()
  .describe("Each member's name to its weight. Default: the member's own `weight`");

const aggregator = z.discriminatedUnion('type', [
  z.object({ type: z.literal('weighted_average'), weights }),
  z.object({ type: z.enum(['all', 'any']) }),
  codeJudgeOptions.extend({
    type: z.literal('code_judge'),
    script: script.optional(),
    path: script.optional().describe("AgentV's name for `script`"),
  }),
]);

export const compositeOptions = z.object({
  aggregator: z
    .union([
      z.enum(['weighted_average', 'all', 'any']),
      aggregator.refine(
        (given) => given.type !== 'code_judge' || (given.script ?? given.path) !== undefined,
        {
          message: 'An aggregator of type code_judge needs a `script`',
        },
      ),
    ])
    .default('weighted_average')
    .describe("How the members' results become one"),
  weights,
  threshold,
});

export const JUDGE_OPTION_SCHEMAS = {
  'llm-judge': llmJudgeOptions,
  code_judge: codeJudgeOptions,
  module: moduleOptions,
  composite: compositeOptions,
};

export type CodeJudgeOptions = z.infer<typeof codeJudgeOptions>;
export type CompositeOptions = z.infer<typeof compositeOptions>;

/** The aggregator as an ordinary code judge's options, when it is one. */
export function aggregatorProgram({ aggregator, threshold }: CompositeOptions): CodeJudgeOptions | undefined {
  if (typeof aggregator === 'string' || aggregator.type !== 'code_judge') return undefined;
  return codeJudgeOptions.parse({ threshold, ...aggregator, script: aggregator.script ?? aggregator.path });
}
