import { resolve } from 'node:path';
import { runCommand } from '../commands/run.js';
import { InputError } from '../input/problem.js';
import { keepHeapSmall } from '../process/heap.js';
import { createProgressView } from '../report/progress.js';
import { resumedSettings } from '../run/reuse/resume-file.js';
import { takeShard } from '../run/shard.js';
import type { Settings } from '../settings/schema.js';
import { loadSuite } from '../suite/load.js';
import { EXIT } from '../verdict/exit-code.js';
import { cancellationSignal } from './cancellation.js';
import type { Flags } from './flags.js';
import { print, printJson } from './output.js';
import { showResults } from './results.js';
import { settingsFrom } from './settings.js';

type RunFlags = Flags & { resume?: string; list?: boolean };

export async function run(paths: string[], flags: RunFlags): Promise<number> {
  const settings =
    flags.resume === undefined ? settingsFrom(flags, paths) : resumed(flags.resume, paths, flags);
  if (flags.list) return list(settings, flags);
  keepHeapSmall();
  const view = await createProgressView({
    stream: flags.json ? process.stderr : process.stdout,
    verbose: settings.verbose,
  });
  const options = {
    signal: cancellationSignal(),
    resume: flags.resume !== undefined,
    onProgress: view.update,
    config: flags.config,
  };
  return showResults(await runCommand(settings, options).finally(view.stop), flags.json);
}

function resumed(folder: string, paths: string[], flags: Flags): Settings {
  const settings = settingsFrom(flags, paths);
  const output = resolve(folder);
  if (flags.output !== undefined && settings.output !== output)
    throw new InputError('--resume goes on in the folder that it names. Leave out --output.');
  const isGiven = (name: string): boolean =>
    name === 'suite' ? paths.length > 0 : flags[name] !== undefined;
  const kept = Object.entries(resumedSettings(output)).filter(([name]) => !isGiven(name));
  return { ...settings, ...Object.fromEntries(kept), output };
}

function list(settings: Settings, { json }: Flags): number {
  const suite = loadSuite(settings);
  if (suite.errors.length > 0) throw new InputError(suite.errors);
  const { cases } = takeShard(suite.cases, settings.shard);
  if (json) printJson({ cases: cases.map(({ key, id, file }) => ({ key, id, file })) });
  else for (const { key } of cases) print(key);
  return EXIT.passed;
}
