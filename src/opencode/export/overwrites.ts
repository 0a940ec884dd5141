import { isOutside, workspacePath } from '../../timeline/paths.js';
import type { FileChange, Recording } from '../../timeline/recording.js';
import { stepsOf } from '../../timeline/steps.js';
import type { SessionMessage } from '../transcript/messages.js';

/** The user's files that a `write` replaced and no snapshot lists. Only the call's own note tells them from new ones. */
export function unlistedOverwrites(messages: readonly SessionMessage[], recording: Recording): FileChange[] {
  const { directory, fileChanges } = recording;
  const listed = new Set(fileChanges.map(({ path }) => path));
  const existed = new Map<string, boolean>();
  for (const part of messages.flatMap(({ parts }) => parts)) {
    if (part.type !== 'tool' || part.tool !== 'write' || part.state.status !== 'completed') continue;
    const { input, metadata } = part.state;
    const path = workspacePath(String(input.filePath), directory);
    if (!existed.has(path) && !listed.has(path) && !isOutside(path, directory))
      existed.set(path, metadata?.exists === true);
  }
  if (![...existed.values()].includes(true)) return [];

  // An earlier command may have made the file that the `write` found.
  const firstTool = new Map<string, string>();
  for (const { changed, tool } of stepsOf(recording))
    for (const path of changed) if (!firstTool.has(path)) firstTool.set(path, tool);
  return [...existed]
    .filter(([path, found]) => found && firstTool.get(path) === 'write')
    .map(([path]) => ({ path, kind: 'modified', binary: false }));
}
