import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { InputError, messageOf } from '../../input/problem.js';
import { DETAILS_FOLDER } from '../../results/folder.js';
import { writeResultFile } from '../../results/store.js';
import { namesFor } from '../../settings/roles.js';
import { type Settings, settingsSchema } from '../../settings/schema.js';

const FILE = 'resume.json';

/** What to run and how to judge it. A results folder may come from anywhere, so nothing that grants access. */
const granting: string[] = namesFor('access');
const names = namesFor('selection', 'shard', 'play', 'judge', 'score', 'trials', 'limit').filter(
  (name) => !granting.includes(name),
);
const carried: z.ZodType<Partial<Settings>> = z.object(
  Object.fromEntries(names.map((name) => [name, settingsSchema.shape[name]])),
);

export function saveForResume(folder: string, settings: Settings): void {
  writeResultFile(folder, FILE, `${JSON.stringify(carried.parse(settings), null, 2)}\n`);
}

/** The settings of the run that `run --resume` goes on with. */
export function resumedSettings(folder: string): Partial<Settings> {
  if (!existsSync(join(folder, DETAILS_FOLDER)))
    throw new InputError(`There is nothing to resume in ${folder}: it is not a results folder.`);
  return savedSettings(folder) ?? {};
}

/** Undefined where no run has left its settings. */
export function savedSettings(folder: string): Partial<Settings> | undefined {
  const path = join(folder, FILE);
  try {
    return existsSync(path) ? carried.parse(JSON.parse(readFileSync(path, 'utf8'))) : undefined;
  } catch (error) {
    throw new InputError(`${path} could not be read: ${messageOf(error)}`);
  }
}
