import { relative } from 'node:path';
import { portablePath } from '../input/paths.js';
import { InputError } from '../input/problem.js';
import { findConfigFile } from '../settings/config-file.js';
import { loadSettings } from '../settings/load.js';
import { kebabCase } from '../settings/names.js';
import { namesFor } from '../settings/roles.js';
import { type Settings, settingsSchema } from '../settings/schema.js';

/** The command names its own file and id. */
const NAMED: (keyof Settings)[] = ['suite', 'id'];

/**
 * The flags that, after `run <file> --id <id>`, repeat a case as this run played it. That command reads the
 * config file again, so each setting is held against what it would be there.
 */
export function rerunFlags(settings: Settings, config: string | undefined): string[] {
  const { workingDirectory } = settings;
  const defaults = settingsSchema.parse({}, { jitless: true });
  const configured = configuredSettings(workingDirectory, config) ?? defaults;
  const differs = (name: keyof Settings, other: Settings): boolean =>
    `${settings[name]}` !== `${other[name]}`;
  const ofTrial: string[] = namesFor('play', 'judge', 'score');
  const isNeeded = (name: keyof Settings): boolean =>
    ofTrial.includes(name)
      ? differs(name, defaults) || differs(name, configured)
      : differs(name, configured) && `${configured[name]}` !== `${defaults[name]}`;
  const directory = relative(process.cwd(), workingDirectory);
  const file = config?.trim() && findConfigFile(workingDirectory, config.trim());
  const readable = settings.readable.map((path) => portablePath(path, process.cwd()));
  return [
    ...(directory ? ['--working-directory', directory] : []),
    ...(file ? ['--config', relative(process.cwd(), file)] : []),
    ...namesFor('play', 'judge', 'score', 'selection', 'trials', 'limit')
      .filter((name) => !NAMED.includes(name) && isNeeded(name) && `${settings[name] ?? ''}` !== '')
      .flatMap((name) => [`--${kebabCase(name)}`, `${name === 'readable' ? readable : settings[name]}`]),
  ];
}

/** A saved run's flags, with those that score a trial as they are now. */
export function withScoringOf(saved: readonly string[], now: readonly string[]): string[] {
  // Beside a case's own evaluators, `run` takes no notice of the setting.
  const scoring = namesFor('score').flatMap((name) => (name === 'evaluators' ? [] : `--${kebabCase(name)}`));
  const pairs = (flags: readonly string[], wanted: boolean): string[] =>
    flags.filter((_, position) => scoring.includes(flags[position - (position % 2)] ?? '') === wanted);
  return [...pairs(saved, false), ...pairs(now, true)];
}

function configuredSettings(workingDirectory: string, config: string | undefined): Settings | undefined {
  try {
    return loadSettings({ given: { workingDirectory }, source: 'option', config }).settings;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
