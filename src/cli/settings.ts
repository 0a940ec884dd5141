import { loadSettings } from '../settings/load.js';
import type { Settings } from '../settings/schema.js';
import { type Flags, givenSettings } from './flags.js';
import { printProblems } from './output.js';

export function loadFlags(flags: Flags, paths: string[] = []): ReturnType<typeof loadSettings> {
  const given = { ...givenSettings(flags), ...(paths.length > 0 && { suite: paths }) };
  return loadSettings({ given, source: 'flag', config: flags.config });
}

export function settingsFrom(flags: Flags, paths: string[] = []): Settings {
  const { settings, warnings } = loadFlags(flags, paths);
  printProblems('warning', warnings);
  return settings;
}
