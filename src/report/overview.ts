import type { CaseResult, Summary } from '../results/summary.js';
import type { Tokens } from '../timeline/recording.js';
import { formatCost, formatCount, formatDuration, formatPercent, formatScore, plural } from './format.js';

export function verdictOf({ status, interrupted }: Summary): string {
  if (status === 'passed') return 'Passed';
  if (status === 'failed') return 'Failed';
  return interrupted === 'cancelled' ? 'Cancelled, no verdict' : 'Error, no verdict';
}

/** Never empty: a run that passed says why too. */
export function reasonsOf({ reasons, totals, status }: Summary): string[] {
  if (reasons.length > 0) return reasons;
  const passed = `${formatCount(totals.passed + totals.flaky)} of ${plural(totals.cases, 'case')} passed`;
  return [status === 'passed' ? `${passed} and the gate holds` : passed];
}

/** What a case is called in a report: its status, or what says more than that. */
export type Outcome = CaseResult['status'] | 'regressed' | 'not run';

export function outcomeOf(result: CaseResult): Outcome {
  if (result.notRun !== undefined) return 'not run';
  return result.change === 'regressed' && result.status !== 'error' ? 'regressed' : result.status;
}

const URGENCY: Outcome[] = ['regressed', 'error', 'failed', 'not run', 'flaky', 'skipped', 'passed'];

/** The cases that most need a look first, and otherwise in the suite's order. */
export function byUrgency(cases: readonly CaseResult[]): CaseResult[] {
  const rank = (result: CaseResult): number =>
    URGENCY.indexOf(outcomeOf(result)) * 2 + Number(!result.critical);
  return cases.toSorted((a, b) => rank(a) - rank(b));
}

/** Tells cases apart: an id may repeat across files, and a key across models. */
export function caseNamer(cases: readonly CaseResult[]): (result: CaseResult) => string {
  const keyOfId = new Map<string, string>();
  const sharedIds = new Set<string>();
  for (const { id, key } of cases) {
    if ((keyOfId.get(id) ?? key) !== key) sharedIds.add(id);
    keyOfId.set(id, key);
  }
  const sideBySide = new Set(cases.map(({ key }) => key)).size < cases.length;
  return ({ id, key, model }) => `${sharedIds.has(id) ? key : id}${sideBySide && model ? ` [${model}]` : ''}`;
}

/** Such as `2 passed, 1 failed`. */
export function countsOf({ cases }: Summary): string {
  const counts = new Map<string, number>();
  for (const { status, notRun } of cases) {
    const name = notRun !== undefined ? 'not run' : status === 'error' ? 'in error' : status;
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  const parts = ['passed', 'flaky', 'failed', 'in error', 'not run', 'skipped'].flatMap((name) => {
    const count = counts.get(name);
    return count === undefined ? [] : `${formatCount(count)} ${name}`;
  });
  return parts.join(', ') || 'no cases';
}

export function tokenCount({ input, output, reasoning, cacheRead, cacheWrite }: Tokens): number {
  return input + output + reasoning + cacheRead + cacheWrite;
}

/** Who spent what, when the agent did not spend it all. */
export function costSplitOf({ totals }: Summary): string | undefined {
  const others = Object.entries({ judge: totals.judgeCost, user: totals.userCost })
    .filter(([, cost]) => cost !== 0)
    .map(([name, cost]) => `${name} ${formatCost(cost)}`);
  return others.length > 0 ? [`agent ${formatCost(totals.agentCost)}`, ...others].join(', ') : undefined;
}

export function figuresOf(summary: Summary): string[] {
  const split = costSplitOf(summary);
  return [
    `Score ${formatScore(summary.score)} (threshold ${summary.threshold})`,
    countsOf(summary),
    formatDuration(summary.durationMs),
    `cost ${formatCost(summary.totals.cost)}${split ? ` (${split})` : ''}`,
    plural(tokenCount(summary.totals.tokens), 'token'),
  ];
}

export function usesScriptedModel({ models, cases }: Summary): boolean {
  return models.includes('scripted') || cases.some(({ model }) => model === 'scripted');
}

/** What limits the meaning of the verdict. Backticks mark code. */
export function noticesOf(summary: Summary): string[] {
  const { cases, sandbox, shard } = summary;
  const reused = cases.filter((result) => result.reused).length;
  return [
    usesScriptedModel(summary) &&
      'The model `scripted` was used: its replies are written in the cases. This tests permissions, tools and rules, and says nothing about a real model.',
    sandbox?.confined === false &&
      `The agent's shell was not sandboxed${sandbox.reason ? `: ${sandbox.reason.replace(/\.$/, '')}` : ''}.`,
    shard && `This is shard ${shard.index} of ${shard.count}. Merge the shards for the suite's verdict.`,
    reused > 0 && `Reused from the baseline, as nothing they depend on changed: ${plural(reused, 'case')}.`,
    ...summary.notices,
  ].filter((notice) => typeof notice === 'string');
}

/** Such as `3/5 (23–89%)`, with the interval rounded outwards. */
export function passRateOf({ passRate }: CaseResult): string | undefined {
  if (!passRate) return undefined;
  const { passes, trials, low, high } = passRate;
  return `${passes}/${trials} (${Math.floor(low * 100 + 1e-6)}–${Math.ceil(high * 100 - 1e-6)}%)`;
}

/** A small table of plain text. The first column names the row. */
export interface Comparison {
  title: string;
  header: string[];
  rows: string[][];
}

const SHOWN_K = new Set([1, 2, 3, 4, 5, 10, 20, 50, 100]);

/** Models side by side, and pass@k, where the run has them. */
export function comparisonsOf({ byModel = [], reliability = [] }: Summary): Comparison[] {
  const shown = reliability.filter(({ k }, index) => SHOWN_K.has(k) || index === reliability.length - 1);
  const models: Comparison = {
    title: 'Models',
    header: ['Model', 'Score', 'Pass rate', 'Cost', 'Time'],
    rows: byModel.map(({ model, score, passRate, cost, durationMs }) => [
      model,
      formatScore(score),
      formatPercent(passRate),
      formatCost(cost),
      formatDuration(durationMs),
    ]),
  };
  const repeats: Comparison = {
    title: 'Reliability',
    header: ['k', 'pass@k (any of k trials passes)', 'pass^k (all k pass)'],
    rows: shown.map(({ k, passAtK, passAllK }) => [
      String(k),
      formatPercent(passAtK * 100),
      formatPercent(passAllK * 100),
    ]),
  };
  return [models, repeats].filter(({ rows }) => rows.length > 0);
}

/** What ran, so that a report can be told from another. */
export function provenanceOf({ models, judgeModel, userModel, git, versions, cases }: Summary): string[] {
  const variants = [...new Set(cases.flatMap(({ variant }) => variant ?? []))];
  return [
    models.length > 0 && `${models.length > 1 ? 'models' : 'model'} \`${models.join(', ')}\``,
    variants.length > 0 && `${variants.length > 1 ? 'variants' : 'variant'} \`${variants.join(', ')}\``,
    judgeModel && `judge \`${judgeModel}\``,
    userModel && `user model \`${userModel}\``,
    git && `commit \`${git.revision.slice(0, 7)}\`${git.dirty ? ' with local changes' : ''}`,
    versions.opencode && `OpenCode ${versions.opencode}`,
    `opencode-eval ${versions.tool}`,
  ].filter((part) => typeof part === 'string');
}
