import { homedir } from 'node:os';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { isInside } from '../input/paths.js';
import { findOnPath } from '../process/search-path.js';
import type { Observations, Recording } from '../timeline/recording.js';
import { toolsOf } from '../timeline/tools.js';
import type { Outside } from '../workspace/outside.js';
import { realPath } from '../workspace/paths.js';
import { personalPlaces } from '../workspace/private-places.js';
import { type NeverShown, whyNeverShown } from './readable.js';

type Command = Observations['commands'][number];

const COMPLAINT =
  /no such file|not found|ENOENT|EACCES|(cannot|can't|could not|unable to|failed to) (open|access|find|stat|read|load|cd|execute)|does not exist|permission denied|not permitted|bad interpreter/i;
const NOT_FOUND =
  /([\w.+-]+): (?:command )?not found$|command not found: (\S+)$|^(?:\S*\/)?env: \W?([\w.+-]+)\W?: No such/;
const START = String.raw`(?:~|\$HOME|\$\{HOME\})?\/`;
/** A bare word, a text in quotes, and what stands between two colons of a message. */
const PATHS = [
  new RegExp(String.raw`(?<![\w./~}-])(?:file:\/\/)?(${START}[^\s"'\x60‘’:;,|&<>()[\]]+)`, 'g'),
  new RegExp(String.raw`["'‘](${START}[^\n"'\x60’]+)["'’]`, 'g'),
  new RegExp(String.raw`: (${START}[^\n:\x60]+): `, 'g'),
];
/** The agent decides how much there is to look up. */
const MAX_TEXT = 20_000;
const MAX_LOOKUPS = 200;
const MAX_TOLD = 3;

/** Tells, once a command has ended, whether it failed on something that exists but that the sandbox hides. */
export class HiddenPaths {
  private readonly shared = personalPlaces();

  /** `scratch` holds the workspaces. */
  constructor(
    private readonly outside: Outside,
    private readonly never: NeverShown,
    private readonly scratch: string,
  ) {}

  /** A sentence for each such path of the agent's commands and of `expected.commands`. */
  inTrial({ timeline, observed }: Recording): string[] {
    const calls = timeline.flatMap((event): Command[] => {
      if (event.type !== 'tool_call' || !toolsOf('shell').includes(event.data.tool)) return [];
      const { parameters, exitCode, result = '', status, outsideWorkspace } = event.data;
      if (outsideWorkspace !== undefined)
        return [{ command: `${parameters.command}`, exitCode: 1, output: '' }];
      if (status !== 'completed' && status !== 'failed') return [];
      return [{ command: `${parameters.command}`, exitCode: exitCode ?? 0, output: result }];
    });
    const sentences = [...calls, ...(observed?.commands ?? [])].flatMap((command) => this.inCommand(command));
    return [...new Set(sentences)].slice(0, MAX_TOLD);
  }

  inCommand({ command, exitCode, output }: Command): string[] {
    const said = output.slice(-MAX_TEXT).replace(/^\(no output\)$/, '');
    const complaints = said.split('\n').filter((line) => COMPLAINT.test(line));
    if (exitCode === 0 && complaints.length === 0) return [];
    const isBlamed = (path: string): boolean => complaints.some((line) => line.includes(basename(path)));
    const failed = exitCode !== 0;
    const written = pathsIn([...complaints, command.slice(0, MAX_TEXT), failed ? said : ''].join('\n'));
    const paths = written.flatMap((text) => {
      const path = this.onMachine(text);
      // In its own home and temporary folders the trial may have had a file of that name.
      const mayBeOwn = path !== resolve(text) || dirname(path) === '/tmp';
      return isBlamed(path) || (failed && (!mayBeOwn || said.trim() === '')) ? path : [];
    });
    const programs = complaints.flatMap((line) => {
      const name = NOT_FOUND.exec(line.trim().slice(-200))?.slice(1).find(Boolean);
      return (name && findOnPath(name)) || [];
    });
    const hidden = [...programs, ...paths].flatMap((path) => realPath(path) ?? []).filter(this.isHidden);
    return [...new Set(hidden)].slice(0, MAX_TOLD).map((path) => this.sentenceOn(path));
  }

  /** What the user's own shell would take a path for. */
  private onMachine(text: string): string {
    const inTrial = isInside(this.scratch, text) && /^[^/]+\/home\/(.+)/.exec(relative(this.scratch, text));
    const name = (inTrial || /^(?:~|\$HOME|\$\{HOME\})\/(.*)/.exec(text))?.[1];
    if (name === undefined) return resolve(text);
    return this.outside.home.has(join(name, '.')) ? this.scratch : join(homedir(), name);
  }

  private readonly isHidden = (path: string): boolean =>
    this.outside.standing(path) === 'hidden' &&
    !isInside(this.scratch, path) &&
    !this.shared.some((place) => isInside(path, place));

  private sentenceOn(path: string): string {
    const home = realPath(homedir()) ?? homedir();
    const name = (isInside(home, path) ? `~/${relative(home, path)}` : path).replaceAll('`', "'");
    const what = whyNeverShown(path, this.never);
    return what
      ? `A command failed on \`${name}\`, which the sandbox hid. It is part of ${what}, which is never shown.`
      : `A command failed on \`${name}\`, which the sandbox hid. If trials may read it, add it to the setting \`readable\`.`;
  }
}

function pathsIn(text: string): string[] {
  const bare = text.replace(/"(\$HOME|\$\{HOME\})"\//g, '$1/');
  const found = PATHS.flatMap((pattern) => [...bare.matchAll(pattern)].map(([, path = '']) => path));
  return [...new Set(found.map((path) => path.replace(/\.$/, '')))].slice(0, MAX_LOOKUPS);
}
