import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../input/problem.js';
import { LOG_FILE, LOG_HEADING, ownLogFile } from './folder.js';
import { writeResultFile } from './store.js';

/** Of the earlier parts of a resumed run. */
const EARLIER_ROOM = 200_000;

/** A run that stopped before any result, and left OpenCode's log. */
export class LoggedFailure extends InputError {
  constructor(
    { message, problems }: InputError,
    readonly logFile: string,
  ) {
    super(problems);
    this.message = `${message}\nOpenCode's log is in ${logFile}.`;
  }
}

/** Saves OpenCode's redacted log, and returns where. No verdict or error depends on it, so it never throws. */
export function saveLog(folder: string, log: string, { resume }: { resume: boolean }): string | undefined {
  const path = join(folder, LOG_FILE);
  const own = ownLogFile(folder);
  if (log === '' || (!own && existsSync(path))) return undefined;
  try {
    const earlier = resume && own ? readFileSync(own, 'utf8').slice(LOG_HEADING.length) : '';
    writeResultFile(folder, LOG_FILE, `${LOG_HEADING}${earlier.slice(-EARLIER_ROOM)}${log}\n`);
    return path;
  } catch {
    return undefined;
  }
}
