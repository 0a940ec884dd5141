import * as z from 'zod';
import { filePath } from '../../input/fields.js';
import { defineJudge } from '../define.js';
import { config, launchOptions } from './programs/options.js';
import { locateFile } from './programs/script.js';

const moduleOptions = z.object({
  path: filePath.describe('A JavaScript or TypeScript file whose default export is the evaluator'),
  config: config.describe('Handed to the evaluator as `sessionInfo.config`'),
  ...launchOptions,
});

export const moduleEvaluator = defineJudge({
  name: 'module',
  summary: 'A rule of your own holds',
  sign: 'path',
  options: moduleOptions,
  needs: ['workspace'],
  violations: {} as Record<string, never>,
  hasOwnViolations: true,
  program: ({ path, env }, folders) => ({ option: 'path', files: [locateFile(path, folders)], env }),
  async check({ recording }, options, context) {
    const { runModule } = await import('./programs/run-module.js');
    return runModule(options, recording, context);
  },
});
