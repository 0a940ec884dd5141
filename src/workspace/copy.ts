import {
  chmodSync,
  constants,
  copyFileSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  rmSync,
  symlinkSync,
  utimesSync,
} from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../input/problem.js';
import { runProgram } from '../process/program.js';
import { requireProgram } from '../process/search-path.js';

/** Copies one file or link, or makes one folder. `writable` is for a checkout that is read-only. */
export function copyEntry(from: string, to: string, writable = false): void {
  const stats = lstatSync(from);
  if (stats.isSymbolicLink()) symlinkSync(readlinkSync(from), to);
  else if (stats.isDirectory()) {
    mkdirSync(to, { recursive: true });
    chmodSync(to, stats.mode | 0o700);
  } else if (stats.isFile()) {
    copyFileSync(from, to, constants.COPYFILE_FICLONE);
    if (writable && !(stats.mode & 0o200)) chmodSync(to, stats.mode | 0o200);
    utimesSync(to, stats.atime, stats.mtime);
  }
}

/** Copies what the folder holds, sharing blocks where the file system can. */
export async function copyContents(from: string, to: string): Promise<void> {
  mkdirSync(to, { recursive: true });
  await run(['cp', '-RPp', `${from}/.`, to]);
}

/** For a folder of the user's, which may be read-only or, as in a container, someone else's. */
export async function copyAsOwn(from: string, to: string): Promise<void> {
  await copyContents(from, to);
  const own = process.getuid?.();
  if (lstatSync(to).uid !== own) await run(['chown', '-hR', `${own}`, to]);
  if (isReadOnly(from)) await run(['chmod', '-R', 'u+w', to]);
}

export function isReadOnly(path: string): boolean {
  return !(lstatSync(path).mode & 0o200);
}

async function run(command: string[]): Promise<void> {
  requireProgram(`${command[0]}`, 'coreutils');
  const { exitCode, stderr } = await runProgram({
    command,
    cwd: '/',
    env: { PATH: process.env.PATH ?? '' },
    timeoutMs: 1_800_000,
    maxOutputBytes: 1000,
  });
  if (exitCode !== 0)
    throw new InputError(
      `A workspace could not be copied: ${stderr.trim()}\nCheck that this user can read those files, and that the disk has room.`,
    );
}

/** Removes a tree even when the agent took away the permission to. */
export function removeTree(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch {
    unlock(path);
    rmSync(path, { recursive: true, force: true });
  }
}

export function emptyFolder(folder: string, except: readonly string[] = []): void {
  chmodSync(folder, 0o755);
  for (const name of readdirSync(folder, { encoding: 'buffer' })) {
    const path = join(folder, name.toString());
    if (except.includes(path)) continue;
    if (Buffer.from(name.toString()).equals(name)) removeTree(path);
    else rmSync(Buffer.concat([Buffer.from(`${folder}/`), name]), { recursive: true });
  }
}

function unlock(path: string): void {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isDirectory()) return;
  chmodSync(path, 0o700);
  for (const name of readdirSync(path)) unlock(join(path, name));
}
