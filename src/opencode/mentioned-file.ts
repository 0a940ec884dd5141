// OpenCode reads a mentioned file in the server's process, with no permission check, and a read that fails is
// an error of the session. So it is only given what `mentionedFile` allows.
import { closeSync, openSync, readdirSync, readSync, realpathSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { isInside, statOf } from '../input/paths.js';
import { repositoryAround } from '../timeline/repository-copy.js';
import { instructionsAbove } from './project/instructions.js';

export interface MentionedFile {
  /** Absolute, with no link on the way. */
  path: string;
  kind: 'folder' | 'text' | 'image' | 'pdf';
}

// How OpenCode's `read` tells the kinds apart.
const SAMPLE_BYTES = 4096;
const IMAGE_START = /^(?:\x89PNG|\xff\xd8\xff|GIF8|RIFF.{4}WEBP)/s;
const IMAGE_NAME = /\.(?:png|jpe?g|gif|webp)$/i;
const BINARY_NAME =
  /\.(?:zip|tar|gz|exe|dll|so|class|[jw]ar|7z|docx?|xlsx?|pptx?|od[tsp]|bin|dat|obj|[oa]|lib|wasm|py[co])$/i;
const OPENCODE_MENTION = /(?<![\w`])@(\.?[^\s`,.]*(?:\.[^\s`,.]+)*)/g;

/** Undefined for what is missing, binary, unreadable or outside the workspace. */
export function mentionedFile(name: string, workspace: string): MentionedFile | undefined {
  try {
    const start = realpathSync(workspace);
    const root = repositoryAround(start) ?? start;
    const real = realpathSync(resolve(workspace, name));
    if (name.startsWith('~/') || !isInside(root, real) || bringsOutsideRules(real, root)) return undefined;
    const kind = kindOf(real);
    return kind && { path: join(workspace, relative(start, real)), kind };
  } catch {
    return undefined;
  }
}

/** For a text that OpenCode resolves itself: puts backticks round each mention that it must not read. */
export function withSafeMentions(text: string, worktree: string, workspace: string): string {
  const safe = text.replace(OPENCODE_MENTION, (mention, name: string) => {
    const path = resolve(worktree, name);
    const isHarmful = name.startsWith('~/') || (statOf(path) && !mentionedFile(path, workspace));
    return name && isHarmful ? `\`${mention}\`` : mention;
  });
  // A mention can hold another, which shows only now.
  return safe === text ? text : withSafeMentions(safe, worktree, workspace);
}

function bringsOutsideRules(path: string, root: string): boolean {
  const files = instructionsAbove(relative(root, path)).map((file) => join(root, file));
  return files.filter(statOf).some((file) => !isInside(root, realpathSync(file)));
}

function kindOf(path: string): MentionedFile['kind'] | undefined {
  const stats = statOf(path);
  if (stats?.isDirectory()) return readdirSync(path) && 'folder';
  if (!stats?.isFile()) return undefined;
  const sample = startOf(path);
  const start = sample.toString('latin1', 0, 12);
  if (IMAGE_START.test(start) || IMAGE_NAME.test(path)) return 'image';
  if (start.startsWith('%PDF-')) return 'pdf';
  const controls = sample.filter((byte) => byte < 9 || (byte > 13 && byte < 32));
  const isBinary = BINARY_NAME.test(path) || controls.includes(0) || controls.length > sample.length * 0.3;
  return isBinary || /\.pdf$/i.test(path) ? undefined : 'text';
}

function startOf(path: string): Buffer {
  const buffer = Buffer.alloc(SAMPLE_BYTES);
  const descriptor = openSync(path, 'r');
  try {
    return buffer.subarray(0, readSync(descriptor, buffer));
  } finally {
    closeSync(descriptor);
  }
}
