import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { removeTree } from './copy.js';
import { commandLine, quote } from './script-words.js';

/** Writes scripts that take the place of programs, and returns the folders to put first on `PATH`. */
export function writeStubs(folder: string, stubs: Record<string, string>, shell: string): string[] {
  removeTree(folder);
  return Object.entries(stubs).map(([name, text], position) => {
    const bin = join(folder, `${position}`, 'bin');
    const script = join(folder, `${position}`, name === 'bin' ? 'script' : name);
    const launcher = [
      '#!/bin/sh',
      // So that a stub which calls its own name gets the real program.
      `own=${quote(`${bin}:`)}`,
      `while case $PATH in *"$own"*) ;; *) false;; esac; do PATH=\${PATH%%"$own"*}\${PATH#*"$own"}; done`,
      `exec ${commandLine(text.startsWith('#!') ? [script] : [shell, script])} "$@"`,
    ];
    mkdirSync(bin, { recursive: true });
    writeFileSync(script, text, { mode: 0o755 });
    writeFileSync(join(bin, name), `${launcher.join('\n')}\n`, { mode: 0o755 });
    return bin;
  });
}
