import * as z from 'zod';
import { duration, filePath, texts } from '../../../input/fields.js';
import { threshold } from '../ruling.js';

/** What every program of the user's is started with. */
export const launchOptions = {
  timeout: duration.default(60_000).describe('Time for one run of the program, such as `30s`'),
  env: texts
    .default([])
    .describe('Names of further variables that the program may see, such as a provider key'),
};

export const config = z.record(z.string(), z.unknown()).optional();

export const codeJudgeOptions = z
  .object({
    script: z
      .union([z.string().trim().min(1), z.array(z.string()).min(1)])
      .describe('An argument list, a command line, or a lone `.ts`, `.js` or `.py` file'),
    cwd: filePath.optional().describe("The folder that the program runs in. Default: the case's"),
    config: config.describe('Handed to the program with its spelling kept. Further keys join it'),
    retries: z
      .number()
      .int()
      .min(0)
      .max(10)
      .default(0)
      .describe('Further runs after one that gave no verdict'),
    threshold,
    ...launchOptions,
  })
  .describe('A program that judges the trial. Further keys join `config`');

export type CodeJudgeOptions = z.infer<typeof codeJudgeOptions>;
