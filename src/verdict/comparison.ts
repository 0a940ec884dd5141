import { groupBy } from '../input/groups.js';
import { likeForLike } from '../results/like-for-like.js';
import { type Notice, noticesAbout, noticesIn, savedNotices } from '../results/notices.js';
import type { CaseDetails, CaseResult, Results, RunHeader, Summary } from '../results/summary.js';
import { hasPassed } from './case.js';
import { firstDivergence } from './divergence.js';
import { chanceOfFall } from './statistics.js';
import { type Present, renumbered } from './unnamed.js';
import { absentCases, type Scope, weakeningNotices } from './weakening.js';

/** With room for rounding, since 3 of 3 against 0 of 3 is exactly 5%. */
const SIGNIFICANCE = 0.05 + 1e-9;

export interface Baseline {
  results: Results;
  /** A path, or a description of the workflow run. */
  source: string;
}

export interface Head extends Scope {
  readDetails: Results['readDetails'];
  /** The suite's cases, where it was loaded. Default: those of the results. */
  present?: Present | undefined;
}

export interface Comparison {
  /** The head's, with notices of how it asks less than the baseline did. */
  header: RunHeader;
  cases: CaseResult[];
  baseline: NonNullable<Summary['baseline']>;
  /** The baseline's trial to show beside one of `cases` that regressed or was fixed. */
  earlierTrial(result: CaseResult): CaseDetails['baseline'];
}

export function groupByKey(cases: readonly CaseResult[]): Map<string, CaseResult[]> {
  return groupBy(cases, ({ key }) => key);
}

/** The entry with the same model; else that of a model which this run dropped, so that a switch is compared. */
function counterpart(
  result: CaseResult,
  earlier: CaseResult[],
  current: CaseResult[],
): CaseResult | undefined {
  const dropped = earlier.filter(({ model }) => !current.some((other) => other.model === model));
  return earlier.find(({ model }) => model === result.model) ?? dropped.find(hasPassed) ?? dropped[0];
}

/** An empty hash is an unknown one. */
function differs(before: string, after: string): boolean {
  return before !== '' && after !== '' && before !== after;
}

function changeOf(before: CaseResult, after: CaseResult): NonNullable<CaseResult['change']> {
  if (hasPassed(before) && after.status === 'failed') return 'regressed';
  if (before.status === 'failed' && hasPassed(after)) return 'fixed';
  const fell =
    before.passRate && after.passRate && chanceOfFall(before.passRate, after.passRate) <= SIGNIFICANCE;
  return fell ? 'regressed' : 'same';
}

/** The trial that shows a change: the last one with the status that makes it a change. */
function tellingTrial({ trials }: CaseResult, status: 'passed' | 'failed'): number {
  const index = trials.findLastIndex((trial) => trial.status === status);
  return index >= 0 ? index : trials.length - 1;
}

/** Attempts that a retry replaced do not count. */
function violationsOf({ trials, passRate }: CaseResult): Set<string> {
  const evaluations = (passRate ? trials : trials.slice(-1)).flatMap((trial) => trial.evaluations);
  return new Set(
    evaluations.flatMap(({ evaluator, violations }) =>
      violations.filter(({ expected }) => !expected).map(({ type }) => `${evaluator}/${type}`),
    ),
  );
}

/** They only explain a change, so a damaged file must not cost a finished run its verdict. */
function recordingsOf(base: Results, result: CaseResult): CaseDetails['trials'] {
  try {
    return base.readDetails(result)?.trials ?? [];
  } catch {
    return [];
  }
}

/**
 * Version 1.0.0 saved the model that was asked for, or none, where another answered. Taken at its word, it
 * would show a change of model that never was.
 */
function withTrueModels(
  base: Results,
  current: Map<string, CaseResult[]>,
): Pick<Summary, 'cases' | 'models'> {
  const { cases: saved, models } = base.summary;
  const cases = saved.map((result) => {
    const now = current.get(result.key)?.map(({ model }) => model) ?? [];
    if (now.length === 0 || now.includes(result.model)) return result;
    const model = recordingsOf(base, result).at(-1)?.model;
    return model !== undefined && now.includes(model) ? { ...result, model } : result;
  });
  const before = new Set(saved.map(({ model }) => model));
  const after = new Set(cases.flatMap(({ model }) => model ?? []));
  const kept = models.filter((model) => after.has(model) || !before.has(model));
  return { cases, models: [...new Set([...kept, ...[...after].filter((model) => !before.has(model))])] };
}

function presentIn({ cases, header: { shard, selection } }: Head): Present {
  return {
    keys: new Set(cases.map(({ key }) => key)),
    unnamed: cases.flatMap(({ unnamed, ...result }) => (unnamed ? { ...result, unnamed } : [])),
    isComplete: !shard && !selection?.tag.length && !selection?.id.length,
  };
}

function upgradeNotices(before: string | null, after: string | null): Notice[] {
  if (before === null || after === null || before === after) return [];
  return noticesAbout('baseline', [
    `The baseline ran on OpenCode ${before} and this run on ${after}, so a change may come from that.`,
  ]);
}

export function compareWithBaseline(head: Head, { results, source }: Baseline): Comparison {
  const base = renumbered(results, head.present ?? presentIn(head));
  const current = groupByKey(head.cases);
  const { cases: baseCases, models } = withTrueModels(base, current);
  const earlier = groupByKey(baseCases);
  const counterpartOf = (result: CaseResult): CaseResult | undefined =>
    counterpart(result, earlier.get(result.key) ?? [], current.get(result.key) ?? []);

  function earlierTrial(result: CaseResult): CaseDetails['baseline'] {
    const before = counterpartOf(result);
    if (!before || (result.change !== 'regressed' && result.change !== 'fixed')) return undefined;
    const index = tellingTrial(before, result.change === 'fixed' ? 'failed' : 'passed');
    const [trial, recording] = [before.trials[index], recordingsOf(base, before)[index]];
    return trial && recording && { result: trial, recording };
  }

  function compare(result: CaseResult): CaseResult {
    const before = counterpartOf(result);
    if (!before) return { ...result, change: 'new', baseline: undefined };
    const change = changeOf(before, result);
    const then = change === 'regressed' ? earlierTrial({ ...result, change })?.recording : undefined;
    const now = then && head.readDetails(result)?.trials[tellingTrial(result, 'failed')];
    const known = violationsOf(before);
    return {
      ...result,
      change,
      baseline: {
        status: before.status,
        score: before.score,
        cost: before.cost,
        definitionChanged: differs(before.definition, result.definition),
        model: before.model === result.model ? undefined : before.model,
        newViolations: [...violationsOf(result)].filter((name) => !known.has(name)),
        divergence: then && now && firstDivergence(then, now),
      },
    };
  }

  const { git } = base.summary;
  const cases = head.cases.map(compare);
  const absent = absentCases(head, base.summary);
  const notices = [
    ...noticesIn(head.header).filter(({ kind }) => kind !== 'baseline'),
    ...weakeningNotices(head.header, base.summary, absent),
    ...upgradeNotices(base.summary.versions.opencode, head.header.versions.opencode),
  ];
  return {
    header: { ...head.header, ...savedNotices(notices) },
    cases,
    baseline: {
      source,
      revision: git?.revision,
      ...likeForLike(cases).before,
      models,
      ...absent,
    },
    earlierTrial,
  };
}
