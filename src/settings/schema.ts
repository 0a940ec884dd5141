import * as z from 'zod';
import { dollars, duration, filePath, name, percent } from '../input/fields.js';

const shard = name.refine((text) => {
  const [, index, count] = /^(\d+) *\/ *(\d+)$/.exec(text) ?? [];
  return Number(index) >= 1 && Number(index) <= Number(count);
}, 'write it as i/n with i from 1 to n, such as 2/4');

const variable = name.regex(/^[^=\s]+$/, 'give the name of a variable, without a value');

/** Every setting is a flag, an action input and a key of the config file, in kebab-case. */
export const settingsSchema = z.object({
  workingDirectory: filePath.default('.').describe('The project whose agents are tested'),
  suite: z.array(filePath).default(['evals']).describe('Case files, folders or globs, from the project'),
  model: z
    .array(name)
    .default([])
    .describe(
      "`provider/model` or `scripted`. Overrides a case's own. Several run side by side. Default: the case's, else the project's",
    ),
  agent: name.optional().describe("The agent for cases that name none. Default: OpenCode's"),
  judgeModel: name.optional().describe("The LLM judge's model. Default: the agent's"),
  userModel: name.optional().describe("The simulated user's model. Default: the agent's"),
  pattern: z.array(name).default([]).describe('Run only cases whose path matches one of these globs'),
  tag: z.array(name).default([]).describe('Run only cases with one of these tags'),
  id: z.array(name).default([]).describe('Run only cases with one of these ids'),
  evaluators: z.array(name).default([]).describe('Evaluators for cases that list none'),
  threshold: percent.default(75).describe('Lowest passing score, 0 to 100'),
  minPassRate: percent.default(100).describe('Lowest share of passing cases, 0 to 100'),
  failOnViolation: z
    .enum(['error', 'warning', 'never'])
    .default('error')
    .describe('The severity from which a violation fails its trial'),
  stopOnViolation: z.boolean().default(false).describe('Abort a trial as soon as it cannot pass any more'),
  retries: z.number().int().min(0).max(20).default(0).describe('Further trials for a case that did not pass'),
  failOnFlaky: z.boolean().default(false).describe('Fail when a case passed only on a retry'),
  repeat: z.number().int().min(1).max(1000).default(1).describe('Trials for every case'),
  baseline: filePath.default('none').describe('A results folder or `summary.json`, `auto` or `none`'),
  reuse: z
    .boolean()
    .default(false)
    .describe('Take a passing result from the baseline when nothing that it depends on changed'),
  concurrency: z
    .number()
    .int()
    .min(1)
    .max(256)
    .optional()
    .describe('Most trials at once. Default: from cores and memory'),
  timeout: duration.optional().describe('Time for one trial, such as `90s`. Default: `5m`'),
  maxCost: dollars.optional().describe('Dollars for the whole run'),
  shard: shard.optional().describe('Run part `i` of `n`, written `i/n`, from 1'),
  output: filePath.optional().describe('The results folder. Default: `eval-results/<timestamp>`'),
  opencodeVersion: name.optional().describe('The OpenCode version to install. Default: the pinned one'),
  opencodePath: filePath.optional().describe('Use this OpenCode binary and install nothing'),
  sandbox: z.enum(['auto', 'required', 'off']).default('auto').describe("Confinement of the agent's shell"),
  env: z.array(variable).default([]).describe("Names of further variables that the agent's shell may see"),
  keepWorkspaces: z.boolean().default(false).describe('Keep what each trial left in its workspace'),
  verbose: z.boolean().default(false).describe('Show each event and violation as it happens'),
});

export type Settings = z.infer<typeof settingsSchema>;

/** `scripted` is ours, so any letter case will do. Other names are the provider's. */
export function modelName(written: string): string {
  return written.toLowerCase() === 'scripted' ? 'scripted' : written;
}
