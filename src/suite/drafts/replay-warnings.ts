import { describeCall, shortLine } from '../../timeline/calls.js';
import type { Recording } from '../../timeline/recording.js';
import { Session } from '../../timeline/session.js';
import { commandText } from '../../timeline/shell/command.js';
import { reachesNetwork } from '../../timeline/shell/network.js';
import { runsProgram } from '../../timeline/tools.js';
import type { Case } from '../case.js';

const WEB_TOOLS = ['webfetch', 'websearch', 'codesearch'];
const MAX_LISTED = 20;

function listed(items: readonly string[]): string {
  const lines = [...new Set(items)];
  const more = lines.length > MAX_LISTED ? [`and ${lines.length - MAX_LISTED} more`] : [];
  return [...lines.slice(0, MAX_LISTED), ...more].map((line) => `\n  ${line}`).join('');
}

/** Only the model is scripted in a replay. A call that was denied counts, since the project may allow it now. */
export function replayWarnings(recording: Recording, stubs: Case['stubs'] = {}): string[] {
  const { steps } = new Session(recording);
  // A stub that holds its own name may hand on to the real program.
  const replaced = Object.keys(stubs).filter((name) => !stubs[name]?.split(/[\s/;&|(]/).includes(name));
  const commands = steps
    .flatMap((step) => step.commands.filter(reachesNetwork))
    .filter(({ name }) => !replaced.includes(name));
  const fetches = steps.filter(({ tool }) => WEB_TOOLS.includes(tool));
  const foreign = steps.filter(
    ({ tool, call }) =>
      tool !== 'bash' && runsProgram(tool) && !WEB_TOOLS.includes(tool) && !call.data.knownParameters,
  );
  const groups: [string, string[], string][] = [
    [
      'runs commands that reach the network or push',
      commands.map((command) => shortLine(commandText(command))),
      `Put a shell script in a program's place with "stubs", as in stubs: { gh: 'echo ok' }, or take the step out of "script".`,
    ],
    [
      'makes calls that reach the network',
      fetches.map(({ call }) => describeCall(call)),
      'Take them out of "script" if it should not: "stubs" replaces only programs.',
    ],
    [
      'calls MCP or custom tools, which may reach the network',
      foreign.map(({ call }) => shortLine(call.data.tool)),
      'They run for real unless the project fakes them.',
    ],
  ];
  return groups.flatMap(([does, items, cure]) =>
    items.length > 0 ? `The replay ${does}:${listed(items)}\n${cure}` : [],
  );
}
