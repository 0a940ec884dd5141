import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as z from 'zod';
import { parseJson } from '../../input/json.js';
import { loginFile } from '../server/home.js';
import type { HostRequest } from '../server/host.js';

const READ_LIMIT_MS = 15_000;

/** A database of version 1 has no such table. Of a provider's logins, the one in use comes last. */
const READER = `
const { Database, constants } = require('bun:sqlite');
const db = new Database(process.env.DATABASE, constants.SQLITE_OPEN_READONLY | constants.SQLITE_OPEN_URI);
db.run('PRAGMA busy_timeout = 5000');
const has = db.query("SELECT 1 FROM pragma_table_info('credential') WHERE name = 'integration_id'").get();
const query = 'SELECT integration_id, value FROM credential WHERE integration_id IS NOT NULL ORDER BY active, time_created, id';
console.log(JSON.stringify(has ? db.query(query).values() : []));
`;

const rows = z.array(z.tuple([z.string(), z.string().transform((text) => parseJson(text))]));

/**
 * The logins in the user's own database, each after its provider's id. Node 20 has no SQLite, and OpenCode's own
 * commands would migrate the file and resume its sessions. So the Bun that the binary is built on reads it.
 */
export function storedLogins({ binary, folder, environment, onProblem }: HostRequest): [string, unknown][] {
  const file = resolve(dirname(loginFile()), environment.OPENCODE_DB ?? 'opencode.db');
  if (!existsSync(file)) return [];
  // With no log beside it nobody has it open, and even a reader would make one.
  const address = `${pathToFileURL(file).href}?${existsSync(`${file}-wal`) ? 'mode=ro' : 'immutable=1'}`;
  const { stdout } = spawnSync(binary, ['-e', READER], {
    cwd: folder,
    env: { BUN_BE_BUN: '1', HOME: folder, DATABASE: address },
    encoding: 'utf8',
    timeout: READ_LIMIT_MS,
  });
  const read = rows.safeParse(parseJson(stdout ?? '')).data;
  if (!read) onProblem(`The logins in ${file} could not be read, so the run goes on without them.`);
  return read ?? [];
}
