import { nothingObserved, observeChanges } from './attribution.js';
import { filePathOf, fileTargets, textParameter } from './calls.js';
import type { ToolCallEvent } from './events.js';
import { FileHistory } from './files/history.js';
import { pathIn } from './files/operations.js';
import { partsOf } from './parts.js';
import { isOnWindows, workspacePath } from './paths.js';
import type { Recording } from './recording.js';
import type { ShellCommand } from './shell/command.js';
import { commandsOf } from './shell/parse.js';
import { filesRead, isSearch, onlyReads, printsFile } from './shell/reading.js';
import { filesWritten, pathsDeleted } from './shell/writing.js';
import { isUnended, type Step } from './step.js';
import { currentToolName, READ_TOOLS } from './tools.js';

export function stepsOf(recording: Recording): Step[] {
  const { timeline } = recording;
  const parents = new Set(timeline.map((event) => event.parentCallId));
  const steps = timeline.flatMap((event, index) =>
    event.type === 'tool_call' ? [intendedStep(event, index, recording, parents)] : [],
  );
  const observed = observeChanges(recording, steps);
  const observes = partsOf(recording).includes('fileChanges');
  const history = new FileHistory(recording);
  for (const step of steps) {
    history.add(step, observed.get(step) ?? (observes ? nothingObserved() : undefined));
    step.reads = !step.changes && !isUnended(step) && looked(step);
  }
  for (const step of steps) step.scratch = step.changed.filter((path) => history.cameAndWent(path));
  return steps;
}

function intendedStep(
  call: ToolCallEvent,
  index: number,
  { directory }: Recording,
  parents: Set<unknown>,
): Step {
  const { status, exitCode, callId, neverRan, endedAt } = call.data;
  const tool = currentToolName(call.data.tool);
  const source = tool === 'bash' ? textParameter(call, 'command') : undefined;
  const commands =
    source === undefined ? [] : commandsOf(source, textParameter(call, 'workdir'), isOnWindows(directory));
  const own = (paths: (string | undefined)[]): string[] =>
    paths.flatMap((path) => (path === undefined ? [] : workspacePath(path, directory)));
  const began =
    status === 'failed' || neverRan
      ? (exitCode ?? endedAt) !== undefined || parents.has(callId)
      : status !== 'denied';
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
    edited: [],
    scratch: [],
    deletes: false,
    lost: [],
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
  return commands.flatMap((command) => named(command).map((path) => pathIn(command, path, root)));
}

function looked({ tool, commands, call: { data } }: Step): boolean {
  if (READ_TOOLS.includes(tool)) return data.status === 'completed';
  const foundNothing = data.exitCode === 1 && commands.slice(-1).some(isSearch);
  return onlyReads(commands) && (data.status === 'completed' || foundNothing);
}
