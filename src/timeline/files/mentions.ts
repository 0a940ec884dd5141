import { workspacePath } from '../paths.js';
import type { Recording } from '../recording.js';

/** What each prompt showed the model with `@`, by the prompt's position. A task's prompt does so too. */
export function mentionsOf({ timeline, directory }: Recording): { index: number; files: string[] }[] {
  return timeline.flatMap(({ type, data }, index) =>
    type === 'user_message' && data.files?.length
      ? { index, files: data.files.map((path) => workspacePath(path, directory)) }
      : [],
  );
}
