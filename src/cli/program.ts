import Module from 'node:module';
import { Command, InvalidArgumentError, Option } from 'commander';
import { TOOL_VERSION } from '../distribution.js';
import type { Role } from '../settings/schema.js';
import { withSettings } from './flags.js';

const EXIT_CODES = '\nExit codes: 0 passed, 1 the gate failed, 2 no verdict, 130 cancelled.';

function formatOption(): Option {
  return new Option('--format <format>', 'What to render')
    .choices(['terminal', 'markdown', 'junit', 'html'])
    .default('terminal');
}

function trialNumber(value: string): number {
  if (!/^[1-9]\d*$/.test(value)) throw new InvalidArgumentError('Give a number from 1.');
  return Number(value);
}

/** Each command's code and settings are loaded when it is used, so that `--help` and `validate` start at once. */
export function createProgram(args: readonly string[], exitWith: (code: number) => void): Command {
  const program = new Command('opencode-eval')
    .description('Tests OpenCode agents: runs a suite of cases, evaluates each timeline and applies a gate.')
    .version(TOOL_VERSION)
    .addHelpText('afterAll', EXIT_CODES)
    .exitOverride();
  const command = (usage: string, description: string, roles?: Role[] | 'all'): Command => {
    const added = program.command(usage).description(description);
    return roles && args.includes(added.name()) ? withSettings(added, roles) : added;
  };
  const json = ['--json', 'Print the result as JSON'] as const;

  command('run [paths...]', 'Run cases: files, folders or globs (default: evals)', 'all')
    .option('--list', 'List the cases that would run, and run none')
    .option('--resume <folder>', 'Run only the cases that this results folder lacks')
    .option(...json)
    .action(async (paths, flags) => exitWith(await (await import('./run.js')).run(paths, flags)));

  command('validate [paths...]', 'Load cases and report their problems. Starts nothing', [
    'project',
    'selection',
    'score',
  ])
    .option(...json)
    .action(async (paths, flags) => {
      // It is run again and again while a case is written. Node 22 and later can keep its compiled code.
      (Module as { enableCompileCache?(): void }).enableCompileCache?.();
      exitWith(await (await import('./validate.js')).validate(paths, flags));
    });

  command('evaluate <target>', 'Score an `opencode export` file or a results folder, with no agent run', [
    'project',
    'judge',
    'score',
    'limit',
    'comparison',
    'results',
  ])
    .option('--case <file>', 'Take the rules from this case file')
    .option(...json)
    .action(async (target, flags) => exitWith(await (await import('./evaluate.js')).evaluate(target, flags)));

  command('compare <base> <head>', 'Compare two results folders', ['limit'])
    .addOption(formatOption())
    .option(...json)
    .action(async (base, head, flags) =>
      exitWith((await import('./saved-results.js')).compare(base, head, flags)),
    );

  command('merge <folders...>', "Join shards' results and apply the gate", ['limit', 'comparison', 'results'])
    .option(...json)
    .action(async (folders, flags) =>
      exitWith(await (await import('./saved-results.js')).merge(folders, flags)),
    );

  command('report <folder>', 'Render saved results')
    .addOption(formatOption())
    .option('--output <file>', 'Write to this file')
    .option(...json)
    .action(async (folder, flags) => exitWith((await import('./saved-results.js')).report(folder, flags)));

  command('init', "Write first cases, a config file and a workflow for the project's own work")
    .option('--working-directory <folder>', 'The project (default: .)')
    .action(async (flags) => exitWith(await (await import('./drafts.js')).init(flags)));

  command('capture <source>', 'Turn an `opencode export` file or a saved trial into a case that replays it')
    .option('--output <file>', 'Write the case to this new file (default: print it)')
    .option('--id <id>', "The new case's id")
    .option('--case <id>', 'The case to take from a results folder')
    .option('--trial <number>', 'Its trial, from 1 (default: the last that failed)', trialNumber)
    .option('--working-directory <folder>', 'The project (default: .)')
    .action(async (source, flags) => exitWith((await import('./drafts.js')).capture(source, flags)));

  return program;
}
