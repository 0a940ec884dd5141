import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, messageOf } from '../../input/problem.js';
import { DETAILS_FOLDER } from '../../results/folder.js';
import { writeResultFile } from '../../results/store.js';
import { type Settings, settingsSchema } from '../../settings/schema.js';

const FILE = 'resume.json';

/** What to run and how to judge it. A results folder may come from anywhere, so nothing that grants access. */
const carried = settingsSchema.pick({
  suite: true,
  model: true,
  agent: true,
  judgeModel: true,
  userModel: true,
  pattern: true,
  tag: true,
  id: true,
  evaluators: true,
  threshold: true,
  minPassRate: true,
  failOnViolation: true,
  retries: true,
  failOnFlaky: true,
  repeat: true,
  timeout: true,
  shard: true,
});

export function saveForResume(folder: string, settings: Settings): void {
  writeResultFile(folder, FILE, `${JSON.stringify(carried.parse(settings), null, 2)}\n`);
}

/** The settings of the run that `run --resume` goes on with. */
export function resumedSettings(folder: string): Partial<Settings> {
  if (!existsSync(join(folder, DETAILS_FOLDER)))
    throw new InputError(`There is nothing to resume in ${folder}: it is not a results folder.`);
  const path = join(folder, FILE);
  try {
    return existsSync(path) ? carried.parse(JSON.parse(readFileSync(path, 'utf8'))) : {};
  } catch (error) {
    throw new InputError(`${path} could not be read: ${messageOf(error)}`);
  }
}
