import { loadSettings } from '../settings/load.js';
import type { Settings } from '../settings/schema.js';
import { type Flags, givenSettings } from './flags.js';
import { printProblems } from './output.js';

export function settingsFrom(flags: Flags, paths: string[] = []): Settings {
  const given = { ...givenSettings(flags), ...(paths.length > 0 && { suite: paths }) };
  const { settings, warnings } = loadSettings({ given, source: 'flag', config: flags.config });
  printProblems('warning', warnings);
  return settings;
}
