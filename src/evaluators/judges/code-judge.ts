import { defineJudge } from '../define.js';
import { codeJudgeOptions } from './programs/options.js';
import { locateScript } from './programs/script.js';
import { JUDGE_FAILED, OFF_SCALE } from './ruling.js';

export const codeJudge = defineJudge({
  name: 'code_judge',
  aliases: ['code', 'code_grader'],
  summary: 'A program gives the verdict',
  sign: 'script',
  rest: 'config',
  options: codeJudgeOptions,
  needs: ['workspace'],
  violations: { ...JUDGE_FAILED, ...OFF_SCALE },
  program: (options, folders) => ({
    option: 'script',
    files: locateScript(options, folders).files,
    cwd: options.cwd,
    env: options.env,
  }),
  async check({ recording }, options, context) {
    const { runCodeJudge, wireInput } = await import('./programs/run-judge.js');
    return runCodeJudge(options, wireInput(recording, context, options.config), context);
  },
});
