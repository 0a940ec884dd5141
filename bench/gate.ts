// How often each setting blocks a pull request, by a seeded simulation through the real verdict code.
// npx tsx bench/gate.ts [pull requests for each figure]
import { fileURLToPath } from 'node:url';
import { ACTION_DEFAULTS } from '../src/action/inputs.js';
import type { CaseResult, GateSettings, Summary, TrialResult } from '../src/results/summary.js';
import { gateSettings } from '../src/results/summary.js';
import { settingsSchema } from '../src/settings/schema.js';
import { judgeCase, wantsAnotherTrial } from '../src/verdict/case.js';
import { compareWithBaseline } from '../src/verdict/comparison.js';
import { judgeSuite } from '../src/verdict/suite.js';
import { headerOf, trialsOf } from '../test/support/verdicts.js';

const CASES = 20;
const USUAL_PASS_RATE = 0.95;
const [PASSED, FAILED] = trialsOf('PF');

export interface Setting extends Partial<GateSettings> {
  critical?: boolean;
}

export const SETTINGS: Record<string, Setting> = {
  '`retries: 0` (CLI default)': {},
  '`retries: 1`': { retries: 1 },
  '`retries: 2` (action default)': ACTION_DEFAULTS,
  '`retries: 2`, `fail-on-flaky`': { retries: 2, failOnFlaky: true },
  '`retries: 2`, the one case `critical`': { retries: 2, critical: true },
  '`retries: 2`, `min-pass-rate: 0`': { retries: 2, minPassRate: 0 },
  '`repeat: 3`': { repeat: 3 },
  '`repeat: 5`': { repeat: 5 },
  '`repeat: 10`': { repeat: 10 },
  '`repeat: 20`': { repeat: 20 },
};

/** Marsaglia's xorshift, from 0 to 1. */
function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** The first case passes at `firstRate` on the pull request. Every pull request has a baseline of its own. */
export function simulate(setting: Setting, firstRate: number, pullRequests: number) {
  const random = seededRandom(20_260_101);
  const gate = gateSettings.parse({ ...settingsSchema.parse({}), ...setting });
  const header = headerOf(gate);
  const readDetails = () => undefined;

  const playSuite = (rateOfFirst: number): CaseResult[] =>
    Array.from({ length: CASES }, (_, index) => {
      const critical = index === 0 && setting.critical === true;
      const rate = index === 0 ? rateOfFirst : USUAL_PASS_RATE;
      const trials: TrialResult[] = [];
      while (wantsAnotherTrial(trials, gate, critical)) trials.push(random() < rate ? PASSED : FAILED);
      const id = String(index);
      return judgeCase({ key: id, id, file: 'suite.yaml', line: 1, critical, definition: id }, trials, gate);
    });

  let [blocked, trials] = [0, 0];
  for (let played = 0; played < pullRequests; played++) {
    const summary: Summary = judgeSuite(header, playSuite(USUAL_PASS_RATE));
    const base = { results: { folder: '', summary, readDetails }, source: 'main' };
    const { cases, baseline } = compareWithBaseline(
      { header, cases: playSuite(firstRate), readDetails },
      base,
    );
    if (judgeSuite(header, cases, baseline).status !== 'passed') blocked++;
    trials += cases.reduce((sum, result) => sum + result.trials.length, 0);
  }
  return { blocked: blocked / pullRequests, trials: trials / pullRequests };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const pullRequests = Number(process.argv[2] ?? 10_000);
  console.log(
    '| Setting | Harmless change | A case fell to 50% | A case fell to 0% | Trials |\n|---|--:|--:|--:|--:|',
  );
  for (const [name, setting] of Object.entries(SETTINGS)) {
    const outcomes = [USUAL_PASS_RATE, 0.5, 0].map((rate) => simulate(setting, rate, pullRequests));
    const shares = outcomes.map(({ blocked }) => `${(100 * blocked).toFixed(2)}%`);
    console.log(`| ${name} | ${shares.join(' | ')} | ${outcomes[0].trials.toFixed(0)} |`);
  }
}
