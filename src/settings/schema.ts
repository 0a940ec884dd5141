import * as z from 'zod';
import { dollars, duration, filePath, name, percent } from '../input/fields.js';

const shard = name.refine((text) => {
  const [, index, count] = /^(\d+) *\/ *(\d+)$/.exec(text) ?? [];
  return Number(index) >= 1 && Number(index) <= Number(count);
}, 'write it as i/n with i from 1 to n, such as 2/4');

const variable = name.regex(/^[^=\s]+$/, 'give the name of a variable, without a value');

const projectPaths = z.array(name).default([]);

/** What a setting decides. Every list of settings is made from these, so a new one is never left out of one. */
export type Role =
  | 'project'
  | 'selection' // which cases run
  | 'shard'
  | 'play' // how a trial is played
  | 'judge'
  | 'score' // whether a trial passes
  | 'trials' // how many a case gets
  | 'limit' // whether finished cases pass the gate
  | 'comparison'
  | 'results'
  | 'access'; // what may run or be seen on this machine, so it is never taken from a results folder

function setting<Field extends z.ZodType, Own extends Role>(
  field: Field,
  ...roles: Own[]
): Field & { roles: Own[] } {
  return Object.assign(field, { roles });
}

/** Every setting is a flag, an action input and a key of the config file, in kebab-case. */
export const settingsSchema = z.object({
  workingDirectory: setting(filePath.default('.').describe('The project whose agents are tested'), 'project'),
  suite: setting(
    z.array(filePath).default(['evals']).describe('Case files, folders or globs, from the project'),
    'selection',
  ),
  model: setting(
    z
      .array(name)
      .default([])
      .describe(
        "`provider/model` or `scripted`. Overrides a case's own, but not a command's. Several run side by side. Default: the case's, else the project's",
      ),
    'play',
  ),
  variant: setting(
    name.optional().describe("The model's variant, such as a reasoning effort. Default: the agent's"),
    'play',
  ),
  agent: setting(
    name.optional().describe("The agent for cases that name none. Default: OpenCode's"),
    'selection',
    'play',
  ),
  skills: setting(
    projectPaths.describe('Folders of skills to load besides those that OpenCode finds, from the project'),
    'play',
    'access',
  ),
  configDir: setting(
    filePath
      .optional()
      .describe("A folder of the project that is laid out as OpenCode's global configuration"),
    'play',
    'access',
  ),
  plugins: setting(
    projectPaths.describe('Plugin files or packages of the project to load'),
    'play',
    'access',
  ),
  include: setting(
    projectPaths.describe(
      'Paths or globs of the project that every workspace gets, even when git ignores them or the case has `fixtures`',
    ),
    'play',
    'access',
  ),
  judgeModel: setting(name.optional().describe("The LLM judge's model. Default: the agent's"), 'judge'),
  userModel: setting(
    name
      .optional()
      .describe("The model that plays the simulated user and reads consent. Default: the agent's"),
    'play',
    'judge',
  ),
  reader: setting(
    z
      .enum(['model', 'rules'])
      .default('model')
      .describe('Who reads consent in words: the `user-model`, or rules that need no key'),
    'play',
    'judge',
  ),
  pattern: setting(
    z.array(name).default([]).describe('Run only cases whose path matches one of these globs'),
    'selection',
  ),
  tag: setting(z.array(name).default([]).describe('Run only cases with one of these tags'), 'selection'),
  id: setting(z.array(name).default([]).describe('Run only cases with one of these ids'), 'selection'),
  evaluators: setting(z.array(name).default([]).describe('Evaluators for cases that list none'), 'score'),
  threshold: setting(percent.default(75).describe('Lowest passing score, 0 to 100'), 'score', 'limit'),
  minPassRate: setting(percent.default(100).describe('Lowest share of passing cases, 0 to 100'), 'limit'),
  failOnViolation: setting(
    z
      .enum(['error', 'warning', 'never'])
      .default('error')
      .describe('The severity from which a violation fails its trial'),
    'score',
  ),
  stopOnViolation: z.boolean().default(false).describe('Abort a trial as soon as it cannot pass any more'),
  retries: setting(
    z.number().int().min(0).max(20).default(0).describe('Further trials for a case that did not pass'),
    'trials',
  ),
  failOnFlaky: setting(
    z.boolean().default(false).describe('Fail when a case passed only on a retry'),
    'limit',
  ),
  repeat: setting(z.number().int().min(1).max(1000).default(1).describe('Trials for every case'), 'trials'),
  baseline: setting(
    filePath.default('none').describe('A results folder or `summary.json`, `auto` or `none`'),
    'comparison',
  ),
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
  timeout: setting(duration.optional().describe('Time for one trial, such as `90s`. Default: `5m`'), 'play'),
  maxCost: dollars.optional().describe('Dollars for the whole run'),
  shard: setting(shard.optional().describe('Run part `i` of `n`, written `i/n`, from 1'), 'shard'),
  output: setting(
    filePath.optional().describe('The results folder. Default: `eval-results/<timestamp>`'),
    'results',
  ),
  opencodeVersion: setting(
    name
      .optional()
      .describe(
        "The OpenCode version to install, or `1` or `2` for a pinned release. Default: 1, or 2 for a project in version 2's spelling",
      ),
    'play',
    'access',
  ),
  opencodePath: setting(
    filePath.optional().describe('Use this OpenCode binary and install nothing'),
    'access',
  ),
  sandbox: setting(
    z.enum(['auto', 'required', 'off']).default('auto').describe("Confinement of the agent's shell"),
    'access',
  ),
  env: setting(
    z.array(variable).default([]).describe("Names of further variables that the agent's shell may see"),
    'play',
    'access',
  ),
  readable: setting(
    z
      .array(name)
      .default([])
      .describe("Further paths outside the workspace that the agent's shell and file tools may read"),
    'play',
    'access',
  ),
  keepWorkspaces: z.boolean().default(false).describe('Keep what each trial left in its workspace'),
  verbose: z.boolean().default(false).describe('Show each event and violation as it happens'),
});

export type Settings = z.infer<typeof settingsSchema>;

/** `scripted` is ours, so any letter case will do. Other names are the provider's. */
export function modelName(written: string): string {
  return written.toLowerCase() === 'scripted' ? 'scripted' : written;
}
