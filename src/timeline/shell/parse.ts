import { readBash } from './bash.js';
import type { ShellCommand } from './command.js';
import { CommandLine } from './command-line.js';
import { readPowerShell } from './powershell.js';

const SHOWS_POWERSHELL =
  /(?:^|[;|({=&\n])[ \t]*(?:(?:Get|Set|New|Remove|Copy|Move|Rename|Add|Clear|Out|Test|Select|Where|ForEach|Write|Invoke|Start|Stop|Push)-[A-Z][a-z]|\$env:\w|\[[\w.]+\]::)|\$LASTEXITCODE/;
const SUGGESTS_WINDOWS =
  /(?:^|[;|&])[ \t]*(?:del|erase|rd|ren|move|x?copy|dir|findstr|gci|gc|ri|sls|rmdir \/s)(?: |$)|> ?(?:nul|\$null)\b/im;
const SHOWS_BASH =
  /<<|\/dev\/null|;\s*(?:do|then|done|fi)\b|^[ \t]*(?:do|then|done|fi)$|(?:^|[;&])[ \t]*(?:export )?\w+=|\\\n|\\[;(]|\[\[? -\w /m;

/**
 * Every program that the command line runs, in order. Quoted text and comments are not commands. No recording
 * names its shell, so the words decide, and then the platform.
 */
export function commandsOf(source: string, directory = '.', onWindows = false): ShellCommand[] {
  const line = new CommandLine(directory, (text, setting) =>
    (setting.windows ? readPowerShell : readBash)(text, line, setting),
  );
  const bare = source.replace(/@(['"])\r?\n[\s\S]*?(?:\n\1@|$)|'[^']*'|"(?:[^"\\]+|\\[^"]|\\"?)*"?/g, '""');
  const windows = SHOWS_POWERSHELL.test(bare)
    ? !bare.includes('<<')
    : (onWindows || SUGGESTS_WINDOWS.test(bare)) && !SHOWS_BASH.test(bare);
  line.read(source, { conditional: false, masked: false, fed: false, nesting: 0, windows });
  return line.commands;
}
