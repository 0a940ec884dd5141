import { nothingObserved, type Observed, observeChanges } from './attribution.js';
import { filePathOf, fileTargets, textParameter } from './calls.js';
import type { ToolCallEvent } from './events.js';
import { partsOf } from './parts.js';
import { workspacePath } from './paths.js';
import type { Recording } from './recording.js';
import type { ShellCommand } from './shell/command.js';
import { commandsOf } from './shell/parse.js';
import { filesRead, isSearch, onlyReads, printsFile } from './shell/reading.js';
import {
  deletes,
  filesWritten,
  pathsDeleted,
  renames,
  seemsToDelete,
  seemsToWrite,
} from './shell/writing.js';
import type { Step } from './step.js';
import { currentToolName, READ_TOOLS, WRITE_TOOLS } from './tools.js';

export function stepsOf(recording: Recording): Step[] {
  const { timeline } = recording;
  const parents = new Set(timeline.map((event) => event.parentCallId));
  const steps = timeline.flatMap((event, index) =>
    event.type === 'tool_call' ? [intendedStep(event, index, recording, parents)] : [],
  );
  const observed = observeChanges(recording, steps);
  for (const step of steps) {
    const seen = observed.get(step);
    if (!partsOf(recording).includes('fileChanges') && !seen) inferChanges(step, recording);
    else recordChanges(step, seen ?? nothingObserved(), recording);
    step.reads = !step.changes && looked(step);
  }
  return steps;
}

function intendedStep(
  call: ToolCallEvent,
  index: number,
  { directory }: Recording,
  parents: Set<unknown>,
): Step {
  const { status, exitCode, callId } = call.data;
  const tool = currentToolName(call.data.tool);
  const source = tool === 'bash' ? textParameter(call, 'command') : undefined;
  const commands = source === undefined ? [] : commandsOf(source, textParameter(call, 'workdir'));
  const own = (paths: (string | undefined)[]): string[] =>
    paths.flatMap((path) => (path === undefined ? [] : workspacePath(path, directory)));
  const began = status === 'failed' ? exitCode !== undefined || parents.has(callId) : status !== 'denied';
  return {
    index,
    call,
    tool,
    bySubagent: call.parentCallId !== undefined,
    ran: began,
    commands,
    targets: [
      ...own(fileTargets(call).map(({ path }) => path)),
      ...pathsOf(commands, directory, (command) => [...filesWritten(command), ...pathsDeleted(command)]),
    ],
    sources: [
      ...own(tool === 'read' ? [filePathOf(call)] : []),
      ...pathsOf(commands.filter(printsFile), directory, filesRead),
    ],
    changes: false,
    changed: [],
    onlyIgnored: false,
    deletes: false,
    deleted: [],
    renamed: [],
    reads: false,
  };
}

function pathsOf(
  commands: ShellCommand[],
  root: string | undefined,
  named: (command: ShellCommand) => string[],
): string[] {
  return commands.flatMap((command) =>
    named(command).map((path) => workspacePath(path, root, command.directory)),
  );
}

function recordChanges(step: Step, { files, deleted, ignored }: Observed, recording: Recording): void {
  const { status } = step.call.data;
  const edited = WRITE_TOOLS.includes(step.tool) && status === 'completed';
  // A build or a test run may fill ignored folders. Only a file that the call names is its own change.
  const meant = (file: string): boolean => !ignored.has(file) || step.targets.includes(file);
  step.changed = edited && files.size === 0 ? [...new Set(step.targets)] : [...files].filter(meant);
  step.changes = step.changed.length > 0;
  step.onlyIgnored = step.changes && step.changed.every((file) => ignored.has(file));
  step.ran ||= step.changes && status !== 'denied';

  const removing = step.ran ? step.commands.filter(deletes) : [];
  const aimsToDelete = removing.length > 0 || step.commands.some(seemsToDelete);
  const gone = [...deleted].filter((file) => aimsToDelete || meant(file));
  const moved = removing.length === 0 && step.commands.some(renames) && files.size >= 2 * deleted.size;
  // `rm` of what git does not track leaves no patch, so a command that surely ran counts by its words.
  const sure = removing.filter(({ conditional }) => status === 'completed' && !conditional);
  const named = pathsOf(sure, recording.directory, pathsDeleted);
  step.deleted = edited ? patchDeletions(step, recording) : moved ? [] : gone.length > 0 ? gone : named;
  step.renamed = step.deleted.length === 0 ? gone : [];
  const discarded = files.size > 0 && removing.some(({ name }) => name === 'git');
  step.deletes = step.deleted.length > 0 || sure.length > 0 || discarded;
}

function inferChanges(step: Step, recording: Recording): void {
  if (!step.ran) return;
  const { commands } = step;
  step.changed = [...new Set(step.targets)].filter(
    (path) => commands.length === 0 || !path.startsWith('/tmp/'),
  );
  step.deleted = [
    ...patchDeletions(step, recording),
    ...pathsOf(commands, recording.directory, pathsDeleted),
  ];
  step.deletes =
    step.deleted.length > 0 || commands.some((command) => deletes(command) || seemsToDelete(command));
  step.changes =
    WRITE_TOOLS.includes(step.tool) || step.changed.length > 0 || step.deletes || commands.some(seemsToWrite);
}

function patchDeletions({ call }: Step, { directory }: Recording): string[] {
  return fileTargets(call).flatMap(({ path, deleted, moved }) =>
    deleted && !moved ? workspacePath(path, directory) : [],
  );
}

function looked({ tool, commands, call: { data } }: Step): boolean {
  if (READ_TOOLS.includes(tool)) return data.status === 'completed';
  const foundNothing = data.exitCode === 1 && commands.slice(-1).some(isSearch);
  return onlyReads(commands) && (data.status === 'completed' || foundNothing);
}
