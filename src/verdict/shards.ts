import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../input/problem.js';
import { likeForLike } from '../results/like-for-like.js';
import { noticesIn, savedNotices } from '../results/notices.js';
import type { CaseResult, Loaded, Results, RunHeader, Summary } from '../results/summary.js';
import { hasPassed } from './case.js';

type Part = Pick<Results, 'folder' | 'summary'>;
export type Parts<T extends Part = Part> = readonly [T, ...T[]];

const SHARED: Record<string, (summary: Summary) => unknown> = {
  commits: ({ git }) => git?.revision ?? null,
  'numbers of shards': ({ shard }) => shard?.count ?? 'not a shard',
  'sets of cases': ({ shard }) => shard?.suite,
  'gate settings': ({ gate }) => gate,
};

function requireAgreement([first, ...others]: Parts): void {
  for (const [what, read] of Object.entries(SHARED)) {
    const odd = others.find(({ summary }) => !isDeepStrictEqual(read(summary), read(first.summary)));
    if (!odd) continue;
    const sides = [first, odd].map(({ folder, summary }) => `${folder} has ${JSON.stringify(read(summary))}`);
    throw new InputError(`Results of different ${what} cannot be merged: ${sides.join(', but ')}.`);
  }
}

function requireEveryShardOnce(parts: Parts): void {
  const { shard } = parts[0].summary;
  if (!shard) return;
  const missing: number[] = [];
  for (let index = 1; index <= shard.count && missing.length < 20; index++) {
    const folders = parts.filter(({ summary }) => summary.shard?.index === index).map(({ folder }) => folder);
    if (folders.length === 0) missing.push(index);
    if (folders.length > 1)
      throw new InputError(`Shard ${index}/${shard.count} is given twice: ${folders.join(' and ')}.`);
  }
  if (missing.length > 0) {
    const names = missing.map((index) => `${index}/${shard.count}`).join(', ');
    throw new InputError(`${missing.length === 1 ? `Shard ${names} is` : `Shards ${names} are`} missing.`);
  }
  const found = new Set(parts.flatMap(({ summary }) => summary.cases.map(({ key }) => key))).size;
  if (found !== shard.cases)
    throw new InputError(`The shards hold ${found} cases, but their suite has ${shard.cases}.`);
}

function requireDistinctCases(parts: Parts): void {
  const seen = new Map<string, string>();
  for (const { folder, summary } of parts)
    for (const { key, model } of summary.cases) {
      const flag = summary.rerunFlags.indexOf('--model');
      const asked = flag < 0 ? [] : (summary.rerunFlags[flag + 1]?.split(',') ?? []);
      // Runs of different models each hold a case that keeps a model of its own.
      const name = JSON.stringify([key, model, asked.includes(model ?? '') ? [model] : asked]);
      if (seen.has(name)) throw new InputError(`The case ${key} is in both ${seen.get(name)} and ${folder}.`);
      seen.set(name, folder);
    }
}

/** Of a case that several parts played on one model, the first result that did not pass is kept. */
export function distinctResults(parts: Parts): Set<CaseResult> {
  const kept = new Map<string, CaseResult>();
  for (const result of parts.flatMap(({ summary }) => summary.cases)) {
    const name = JSON.stringify([result.key, result.model]);
    const other = kept.get(name);
    if (!other || (hasPassed(other) && result.status !== 'passed')) kept.set(name, result);
  }
  return new Set(kept.values());
}

/** Throws unless the parts are every shard of one run, or whole runs of one commit with no case in common. */
export function requireOneRun(parts: Parts): void {
  requireAgreement(parts);
  requireEveryShardOnce(parts);
  requireDistinctCases(parts);
}

/** Shards run side by side, so the whole takes as long as the longest. */
export function joinHeaders(parts: Parts): RunHeader {
  const { summary: first } = parts[0];
  const all = parts.map(({ summary }) => summary);
  const sandboxes = all.flatMap(({ sandbox }) => sandbox ?? []);
  const withCases = all.find(({ cases }) => cases.length > 0) ?? first;
  return {
    ...withCases,
    startedAt: all.map(({ startedAt }) => startedAt).sort()[0] ?? first.startedAt,
    durationMs: Math.max(...all.map(({ durationMs }) => durationMs)),
    git: first.git && { ...first.git, dirty: all.some(({ git }) => git?.dirty) },
    models: [...new Set(all.flatMap(({ models }) => models))],
    judgeModel: all.find(({ judgeModel }) => judgeModel)?.judgeModel,
    userModel: all.find(({ userModel }) => userModel)?.userModel,
    loaded: joinLoaded(all.flatMap(({ loaded }) => loaded ?? [])),
    sandbox: sandboxes.find(({ confined }) => !confined) ?? sandboxes[0],
    shard: undefined,
    interrupted: all.find(({ interrupted }) => interrupted)?.interrupted,
    ...savedNotices(all.flatMap(noticesIn)),
  };
}

function joinLoaded(parts: Loaded[]): Loaded | undefined {
  const names = (kind: string): string[] =>
    [...new Set(parts.flatMap((part) => part[kind as keyof Loaded]))].sort();
  return parts[0] && (Object.fromEntries(Object.keys(parts[0]).map((kind) => [kind, names(kind)])) as Loaded);
}

/** The baseline that the parts were compared with. A case that none of them held was removed. */
export function joinBaselines(parts: Parts): Summary['baseline'] {
  const baseline = parts.find(({ summary }) => summary.baseline)?.summary.baseline;
  if (!baseline) return undefined;
  const cases = [...distinctResults(parts)];
  const keys = new Set(cases.map(({ key }) => key));
  const removed = [...baseline.removed, ...(baseline.leftOut ?? [])].filter(({ key }) => !keys.has(key));
  return { ...baseline, ...likeForLike(cases).before, removed, leftOut: [] };
}

export function inSuiteOrder(cases: readonly CaseResult[]): CaseResult[] {
  return cases.toSorted((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
}
