import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findOnPath } from '../../src/process/search-path.js';
import { createProject } from './project.js';

/** A folder to use as the whole `PATH`, with these programs of the machine and these shell scripts. */
export function pathWith(programs: string[], scripts: Record<string, string> = {}) {
  const folder = createProject();
  for (const name of programs) symlinkSync(`${findOnPath(name)}`, join(folder, name));
  for (const [name, script] of Object.entries(scripts))
    writeFileSync(join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return folder;
}
