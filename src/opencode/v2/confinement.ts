import { randomUUID } from 'node:crypto';
import { dirname, join, resolve } from 'node:path';
import { isInside, statOf } from '../../input/paths.js';
import { repositoryAround } from '../../timeline/repository-copy.js';
import type { Hook } from '../server/bridge.js';
import type { HookCall, SessionListener } from '../session.js';
import type { CallLedger } from '../transcript/call-ledger.js';

/** OpenCode 1 asks before one of these names a path outside the project. OpenCode 2 does not look. */
const FILE_PROGRAMS = /^(cd|pushd|rm|cp|mv|mkdir|touch|chmod|chown|cat)$/;

/** They act in OpenCode's own process, on places or at times that are not the trial's. */
const UNCONFINED =
  /^(opencode_(session_move|worktree_(create|remove)|(artifact|schedule)_\w+)|experimental_image_generate)$/;

/** Throws the refusal that the agent reads, for a call that OpenCode 2 would let out of the workspace. */
export async function confine(
  { tool, args, sessionId, serial }: Hook<'passed'>,
  { directory, listener }: { directory: string; listener: SessionListener },
  ledger: CallLedger,
): Promise<void> {
  const call = ledger.named(serial);
  const patterns = await outsideFolders({ tool, args }, directory);
  const request = { id: randomUUID(), sessionId, call, permission: 'external_directory', patterns };
  const refusal =
    (patterns.length > 0 && (await listener.onPermission?.(request))) ||
    (UNCONFINED.test(tool) && `${tool} is not available here. Work in the current folder.`);
  if (!refusal) return;
  if (call) ledger.refuse(call, refusal);
  throw new Error(refusal);
}

/** The folders outside the project that a call would go to, as patterns of `external_directory`. */
async function outsideFolders(
  { tool, args }: Pick<HookCall, 'tool' | 'args'>,
  directory: string,
): Promise<string[]> {
  const root = repositoryAround(directory) ?? directory;
  const start = resolve(directory, typeof args.workdir === 'string' ? args.workdir : '.');
  const written =
    tool === 'opencode_session_move'
      ? [`${args.directory}`]
      : tool === 'bash'
        ? await operandsIn(`${args.command}`)
        : [];
  const folders = written
    // The shell's home is the trial's own, and what a variable holds is not known.
    .filter((path) => !/^~|[$`]/.test(path))
    .map((path) => resolve(start, path.replace(/[*?[].*/s, '')))
    .filter((path) => !isInside(root, path))
    .map((path) => join(statOf(path)?.isDirectory() ? path : dirname(path), '*'));
  return [...new Set(folders)];
}

async function operandsIn(command: string): Promise<string[]> {
  if (!/\/|\.\./.test(command)) return [];
  const [{ commandsOf }, { operandsOf }] = await Promise.all([
    import('../../timeline/shell/parse.js'),
    import('../../timeline/shell/command.js'),
  ]);
  return commandsOf(command).flatMap(({ name, args }) => (FILE_PROGRAMS.test(name) ? operandsOf(args) : []));
}
