import { wantsColors } from '../report/palette.js';
import { renderTerminal } from '../report/terminal.js';
import type { Results } from '../results/summary.js';
import { exitCodeOf } from '../verdict/exit-code.js';
import { printJson } from './output.js';

/** Prints results and returns their exit code. */
export function showResults(results: Results, json: boolean | undefined): number {
  const { summary } = results;
  if (json) printJson(summary);
  else
    process.stdout.write(`${renderTerminal(results, { colors: wantsColors(process.stdout) }).trimEnd()}\n`);
  return exitCodeOf(summary);
}
