import { TREE_VARIABLE } from '../process/tree.js';
import { commandLine, quote } from './script-words.js';

export interface ShellScript {
  /** The real shell. */
  program: string;
  /** Variables to take away, and those to set before the sandbox is entered. */
  unset: string[];
  own: Record<string, string>;
  /** The case's variables. They are set inside the sandbox, so that none steers the sandbox itself. */
  env: Record<string, string>;
  /** Folders that come first on `PATH`. */
  stubs: string[];
  sandbox: { words: string[]; redirections?: string | undefined };
  /** A command that starts in the first folder is moved to the second. */
  moved: [string, string];
  groupsFile: string;
  /** Takes the sandbox's own complaints. */
  logFile: string;
}

export function shellScript(script: ShellScript): string {
  const { program, unset, own, stubs, sandbox, moved, groupsFile, logFile } = script;
  const { PATH = '$PATH', [TREE_VARIABLE]: _, ...env } = script.env;
  const path = `${quote(stubs.map((folder) => `${folder}:`).join(''))}${PATH.split(/\$PATH\b|\$\{PATH\}/)
    .map(quote)
    .join('"$PATH"')}`;
  const inside = [
    // The sandbox's own processes can live as long as any background job, so they must not hold the output open.
    'exec >&3 2>&4 3>&- 4>&- 5<&- 6<&-',
    'cd "$1" && shift || exit',
    `exec /usr/bin/env ${commandLine(assignments(env))} PATH=${path} "$@"`,
  ];
  const words = [
    ...['/usr/bin/env', ...unset.flatMap((variable) => ['-u', variable]), ...assignments(own)],
    ...[...sandbox.words, '/bin/sh', '-c', inside.join('\n'), 'sh'],
  ];
  const redirections = `3>&1 4>&2 >/dev/null 2>>${quote(logFile)} ${sandbox.redirections ?? ''}`;
  return [
    '#!/bin/sh',
    `echo $$ >>${quote(groupsFile)}`,
    `[ . -ef ${quote(moved[0])} ] && cd ${quote(moved[1])}`,
    `exec ${commandLine(words)} "$PWD" ${quote(program)} "$@" ${redirections}\n`,
  ].join('\n');
}

function assignments(variables: Record<string, string>): string[] {
  return Object.entries(variables).map((pair) => pair.join('='));
}
