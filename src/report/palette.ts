import picocolors from 'picocolors';
import type { Outcome } from './overview.js';

export type Palette = ReturnType<typeof picocolors.createColors>;

export function createPalette(colors: boolean): Palette {
  return picocolors.createColors(colors);
}

/** Follows `NO_COLOR` and `FORCE_COLOR`; otherwise only a terminal gets colours. */
export function wantsColors(stream: { isTTY?: boolean | undefined }, env = process.env): boolean {
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR) return env.FORCE_COLOR !== '0' && env.FORCE_COLOR !== 'false';
  return stream.isTTY === true && env.TERM !== 'dumb';
}

const MARKS = {
  passed: ['green', '✓'],
  failed: ['red', '✗'],
  regressed: ['red', '✗'],
  error: ['yellow', '!'],
  flaky: ['yellow', '~'],
  skipped: ['dim', '-'],
  'not run': ['yellow', '-'],
} as const;

/** A sign and the outcome's name, so that it reads the same without colours. */
export function outcomeMark(palette: Palette, outcome: Outcome, width = 0): string {
  const [colour, sign] = MARKS[outcome];
  return palette[colour](`${sign} ${outcome.padEnd(width)}`);
}
