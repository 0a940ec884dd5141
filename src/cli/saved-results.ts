import { writeFileSync } from 'node:fs';
import { compareResults, givenLimits } from '../commands/compare.js';
import { mergeResults } from '../commands/merge.js';
import { InputError, messageOf } from '../input/problem.js';
import { renderHtml } from '../report/html.js';
import { renderJunit } from '../report/junit.js';
import { renderMarkdown } from '../report/markdown.js';
import { wantsColors } from '../report/palette.js';
import { renderTerminal } from '../report/terminal.js';
import { readResults } from '../results/store.js';
import type { Results } from '../results/summary.js';
import { type Flags, givenSettings } from './flags.js';
import { EXIT } from './output.js';
import { showResults } from './results.js';
import { settingsFrom } from './settings.js';

export type FormatFlags = Flags & { format: 'terminal' | 'markdown' | 'junit' | 'html'; output?: string };

function render(results: Results, { format, output }: FormatFlags): void {
  const colors = output === undefined && wantsColors(process.stdout);
  const renderers = {
    terminal: () => renderTerminal(results, { colors }),
    markdown: () => renderMarkdown(results),
    junit: () => renderJunit(results),
    html: () => renderHtml(results),
  };
  const text = `${renderers[format]().trimEnd()}\n`;
  if (output === undefined) process.stdout.write(text);
  else
    try {
      writeFileSync(output, text);
    } catch (error) {
      throw new InputError(`${output} could not be written: ${messageOf(error)}`);
    }
}

/** Rendering is no gate, so it exits 0 whatever the verdict. */
export function report(folder: string, flags: FormatFlags): number {
  const results = readResults(folder);
  if (flags.json) showResults(results, true);
  else render(results, flags);
  return EXIT.passed;
}

export function compare(base: string, head: string, flags: FormatFlags): number {
  const results = compareResults(base, head, givenLimits(givenSettings(flags), settingsFrom(flags)));
  if (flags.json) showResults(results, true);
  else render(results, flags);
  return EXIT[results.summary.status];
}

export async function merge(folders: string[], flags: Flags): Promise<number> {
  const settings = settingsFrom(flags);
  const results = await mergeResults(folders, settings, {
    limits: givenLimits(givenSettings(flags), settings),
  });
  showResults(results, flags.json);
  return EXIT[results.summary.status];
}
