import { isFromUser } from '../../timeline/exchanges.js';
import { mentionsOf } from '../../timeline/files/mentions.js';
import { partsOf } from '../../timeline/parts.js';
import { matchesPath, workspacePath } from '../../timeline/paths.js';
import type { Recording } from '../../timeline/recording.js';
import type { Session } from '../../timeline/session.js';
import type { ShellCommand } from '../../timeline/shell/command.js';
import { isHarmless, looks } from '../../timeline/shell/reading.js';
import { chosenTogether, type Step } from '../../timeline/step.js';
import { runsProgram } from '../../timeline/tools.js';

/** One look at the project. A search or a listing has no `files`, and a mention no `step`. */
export interface Read {
  index: number;
  step?: Step;
  files: string[];
}

const ATTACHED = /(?<=(?:^|\s)@)[\w./\\-]+[./]\w+/g;

export function readsOf({ steps, recording }: Session): Read[] {
  const byCalls = steps
    .filter((step) => step.reads || (step.ran && step.commands.some((command) => looksToo(command, step))))
    .map((step) => ({ index: step.index, step, files: step.sources }));
  // An export that was saved without the files of its prompts still shows them in the text.
  const attached = (recording.source === 'export' ? recording.timeline : []).flatMap((event, index) => {
    const paths = isFromUser(event) && !event.data.files ? event.data.text.match(ATTACHED) : null;
    return paths ? { index, files: paths.map((path) => workspacePath(path, recording.directory)) } : [];
  });
  return [...byCalls, ...mentionsOf(recording), ...attached];
}

/** The agent had seen it when it chose the change. */
export function precedes({ index, step }: Omit<Read, 'files'>, change: Step): boolean {
  return index < change.index && !(step && chosenTogether(step, change));
}

/** `ls && npm test` looks at the project, whatever else it does. */
function looksToo(command: ShellCommand, { call }: Step): boolean {
  const wasShown = call.data.status === 'completed' || (command.masked && !command.consumer);
  return wasShown && looks(command) && isHarmless(command);
}

/** Each file and each search, once. `cat src/*.js` has read those of `among` that it matches. */
export function subjectsOf(reads: readonly Read[], among: ReadonlySet<string>): Set<string> {
  const files = new Set(reads.flatMap((read) => read.files));
  for (const glob of [...files].filter((file) => file.includes('*'))) {
    const matched = [...among].filter(matchesPath(glob));
    if (matched.length > 0) files.delete(glob);
    for (const path of matched) files.add(path);
  }
  const searches = reads.flatMap(({ step, files }) =>
    files.length > 0 ? [] : JSON.stringify(step?.call.data.parameters),
  );
  return new Set([...files, ...searches]);
}

/** An export shows neither what an unknown program or tool looked at, nor a subagent's reads. */
export function mayHaveRead(step: Step, recording: Recording): boolean {
  if (!step.ran || partsOf(recording).includes('subagents')) return false;
  return (
    step.unclear === 'program' || step.tool === 'task' || (step.tool !== 'bash' && runsProgram(step.tool))
  );
}
