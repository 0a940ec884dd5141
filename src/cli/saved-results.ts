import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { compareResults, type SuiteLimits } from '../commands/compare.js';
import { mergeResults } from '../commands/merge.js';
import { InputError, messageOf } from '../input/problem.js';
import { renderHtml } from '../report/html.js';
import { renderJunit } from '../report/junit.js';
import { renderMarkdown } from '../report/markdown.js';
import { wantsColors } from '../report/palette.js';
import { renderTerminal } from '../report/terminal.js';
import { inertJson } from '../report/text.js';
import { readResults } from '../results/store.js';
import type { Results } from '../results/summary.js';
import { kebabCase } from '../settings/names.js';
import { namesFor, settingsFor } from '../settings/roles.js';
import type { Role, Settings } from '../settings/schema.js';
import { EXIT } from '../verdict/exit-code.js';
import { type Flags, givenSettings } from './flags.js';
import { complain, printProblems } from './output.js';
import { showResults } from './results.js';
import { loadFlags } from './settings.js';

export type FormatFlags = Flags & { format: 'terminal' | 'markdown' | 'junit' | 'html'; output?: string };

function render(results: Results, { format, json, output }: FormatFlags): void {
  const colors = output === undefined && wantsColors(process.stdout);
  const renderers = {
    terminal: () => renderTerminal(results, { colors }),
    markdown: () => renderMarkdown(results),
    junit: () => renderJunit(results),
    html: () => renderHtml(results),
    json: () => inertJson(results.summary, 2),
  };
  const text = `${renderers[json ? 'json' : format]().trimEnd()}\n`;
  if (output === undefined) process.stdout.write(text);
  else
    try {
      mkdirSync(dirname(output), { recursive: true });
      writeFileSync(output, text);
    } catch (error) {
      throw new InputError(`${output} could not be written: ${messageOf(error)}`);
    }
}

/** Saved trials are not played or judged again, so most flags would be lost without a word. */
function usedSettings(
  command: string,
  flags: Flags,
  ...further: Role[]
): { settings: Settings; limits: SuiteLimits } {
  const { settings, asked, warnings } = loadFlags(flags);
  printProblems('warning', warnings);
  const used: readonly string[] = namesFor('project', 'results', 'limit', ...further);
  for (const name of Object.keys(givenSettings(flags)))
    if (!used.includes(name)) complain(`warning: --${kebabCase(name)} has no effect on ${command}.`);
  return { settings, limits: settingsFor(asked, 'limit') };
}

/** Rendering is no gate, so it exits 0 whatever the verdict. */
export function report(folder: string, flags: FormatFlags): number {
  render(readResults(folder), flags);
  return EXIT.passed;
}

export function compare(base: string, head: string, flags: FormatFlags): number {
  const results = compareResults(base, head, usedSettings('compare', flags).limits);
  render(results, flags);
  return EXIT[results.summary.status];
}

export async function merge(folders: string[], flags: Flags): Promise<number> {
  const { settings, limits } = usedSettings('merge', flags, 'comparison');
  const results = await mergeResults(folders, settings, { limits });
  showResults(results, flags.json);
  return EXIT[results.summary.status];
}
