import { createHash } from 'node:crypto';
import {
  closeSync,
  constants,
  lstatSync,
  openSync,
  readdirSync,
  readlinkSync,
  readSync,
  type Stats,
} from 'node:fs';
import { realPath } from './paths.js';

const MAX_SETTINGS_BYTES = 4_000_000;
const MAX_HASHED_BYTES = 32 * 1024 * 1024;

export interface Content {
  text: string;
  binary: boolean;
  truncated: boolean;
}

/** What lies at the path itself: a link is not followed. */
export function entryAt(path: string): Stats | undefined {
  try {
    return lstatSync(path);
  } catch {
    return undefined;
  }
}

/** None for what is no folder, or cannot be listed. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** A settings file of the user's, through links. Empty when there is none. */
export function smallText(path: string): string {
  const real = realPath(path);
  const stats = real ? entryAt(real) : undefined;
  return real && stats?.isFile() ? readPart(real, Math.min(stats.size, MAX_SETTINGS_BYTES)).toString() : '';
}

/** Follows no link and waits on no pipe: the agent decides what lies at the path. */
function readPart(path: string, bytes: number, from = 0): Buffer {
  try {
    const file = openSync(path, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
    try {
      const buffer = Buffer.allocUnsafe(bytes);
      return buffer.subarray(0, readSync(file, buffer, 0, bytes, from));
    } finally {
      closeSync(file);
    }
  } catch {
    return Buffer.alloc(0);
  }
}

/** A link's content is its target's name, as in git. Undefined when no file is there. */
export function contentOf(path: string, maxBytes: number): Content | undefined {
  const stats = entryAt(path);
  if (!stats || stats.isDirectory()) return undefined;
  if (stats.isSymbolicLink()) return { text: readlinkSync(path), binary: false, truncated: false };
  const bytes = stats.isFile() ? readPart(path, Math.min(stats.size, maxBytes)) : Buffer.alloc(1);
  const binary = bytes.subarray(0, 8000).includes(0);
  return { text: binary ? '' : bytes.toString(), binary, truncated: stats.size > maxBytes };
}

export function tailOf(path: string, maxBytes: number): string {
  return readPart(path, maxBytes, Math.max(0, (entryAt(path)?.size ?? 0) - maxBytes)).toString();
}

/** Equal for two files with the same content and executable bit. Undefined when no file is there. */
export function digestOf(path: string): string | undefined {
  const stats = entryAt(path);
  if (!stats || stats.isDirectory()) return undefined;
  if (stats.isSymbolicLink()) return `link ${readlinkSync(path)}`;
  if (!stats.isFile()) return 'special';
  const hash = createHash('sha256').update(readPart(path, Math.min(stats.size, MAX_HASHED_BYTES)));
  const rest = stats.size > MAX_HASHED_BYTES ? `${stats.size} ${Math.floor(stats.mtimeMs / 1000)}` : '';
  return `${stats.mode & 0o100} ${hash.digest('base64')}${rest}`;
}
