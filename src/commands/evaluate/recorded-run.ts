import { createHash } from 'node:crypto';
import { basename, join, parse, resolve } from 'node:path';
import { pathFrom, statOf } from '../../input/paths.js';
import { formatProblem, InputError } from '../../input/problem.js';
import { openExport } from '../../opencode/export/export.js';
import { SUMMARY_FILE } from '../../results/folder.js';
import { readResults } from '../../results/store.js';
import type { CaseResult, Results, Summary, TrialResult } from '../../results/summary.js';
import type { Settings } from '../../settings/schema.js';
import type { Case } from '../../suite/case.js';
import { specsFromNames } from '../../suite/checks/evaluator-specs.js';
import { loadSuite, type Suite } from '../../suite/load.js';
import { selectsId } from '../../suite/selection.js';
import { isAside } from '../../timeline/events.js';
import type { Recording } from '../../timeline/recording.js';
import type { CaseIdentity } from '../../verdict/case.js';
import type { Checks } from '../../verdict/scorer.js';
import { successorsOf } from '../../verdict/unnamed.js';

export interface RecordedTrial {
  recording: Recording | undefined;
  /** Its result in the run that was saved. */
  saved?: TrialResult | undefined;
  /** Why the agent never got to work. */
  fault?: string | undefined;
}

export interface RecordedCase {
  identity: CaseIdentity;
  rules: Checks;
  /** Why the run that was saved did not finish it. */
  notRun?: string | undefined;
  /** Reads them only when asked, so that memory does not grow with the suite. */
  trials(): RecordedTrial[];
}

export interface RecordedRun {
  cases: RecordedCase[];
  notices: string[];
  /** The results folder that was read. */
  folder?: string;
  saved?: Summary;
  opencodeVersion: string | null;
}

export interface RuleSource {
  caseFile?: string | undefined;
  /** False when `settings.evaluators` comes from the config file, where it only serves cases that list none. */
  evaluatorsGiven?: boolean | undefined;
}

type Rules = Pick<Suite, 'cases' | 'present'>;

function casesAt(paths: string[], settings: Settings, notices: string[]): Rules {
  const { cases, present, errors, warnings } = loadSuite({ ...settings, suite: paths });
  if (errors.length > 0) throw new InputError(errors);
  notices.push(...warnings.map(formatProblem));
  return { cases, present };
}

function namedRules(id: string, settings: Settings): Checks & { definition: string } {
  const evaluators = specsFromNames(settings.evaluators);
  return {
    evaluators,
    task: { id, constraints: [], expectedMessages: [], attachments: [] },
    expectFailure: false,
    definition: createHash('sha256').update(JSON.stringify(evaluators)).digest('hex'),
  };
}

function fromExport(path: string, given: Case[] | undefined, settings: Settings): RecordedRun {
  const { title, version, fault, notes, recording } = openExport(path);
  if (!given && settings.evaluators.length === 0)
    throw new InputError(`${path} holds no rules. Give them with --evaluators a,b or --case <file>.`);
  const { agent, model, sanitised, timeline } = recording;
  const hasActed = timeline.some((event) => event.type !== 'user_message' && !isAside(event));
  const ending = fault && `The session ended in an error: ${fault}`;
  const trials = (): RecordedTrial[] => [{ recording, fault: hasActed ? undefined : ending }];
  const file = pathFrom(settings.workingDirectory, resolve(path));
  const id = parse(path).name;
  const named = namedRules(id, settings);
  const own = { key: `${file}#${id}`, id, file, line: 1, description: title, critical: false };
  const cases = given?.map((rules) => ({ identity: { ...rules, agent, model }, rules, trials })) ?? [
    { identity: { ...own, agent, model, definition: named.definition }, rules: named, trials },
  ];
  const notices = [
    `Scored the export ${basename(path)}, with no agent run. An export holds no permission prompts and no calls of subagents.`,
    ...(sanitised ? ['The export is sanitised: its text, tool inputs and exit codes are gone.'] : []),
    ...notes,
    ...(ending ? [ending] : []),
  ];
  return { cases, notices, opencodeVersion: version ?? null };
}

/** The case of the same key, else the only one of the same id. */
function counterpart(saved: CaseResult, cases: Case[], byKey: Map<string, Case>): Case | undefined {
  if (byKey.has(saved.key)) return byKey.get(saved.key);
  const [only, another] = cases.filter(({ id }) => id === saved.id);
  return another ? undefined : only;
}

function savedCase(
  results: Results,
  saved: CaseResult,
  rules: Checks,
  changed: Partial<CaseIdentity>,
): RecordedCase {
  return {
    // Without its fingerprint, `reuse` never takes this verdict for that of a run.
    identity: { ...saved, ...changed, fingerprint: undefined },
    rules,
    notRun: saved.notRun,
    trials() {
      const recordings = (results.readDetails(saved)?.trials ?? []).map((each) => ({
        ...each,
        redacted: true,
      }));
      return saved.trials.map((trial, index) => ({ recording: recordings[index], saved: trial }));
    },
  };
}

function withCaseRules(
  results: Results,
  { cases, present }: Rules,
  isGiven: boolean,
  notices: string[],
): RecordedCase[] {
  const { cases: all } = results.summary;
  const byKey = new Map(cases.map((rules) => [rules.key, rules]));
  const successors = successorsOf(results, present);
  const files = new Set(present.unnamed.map(({ file }) => file));
  const pairs = all.map((saved) => ({
    saved,
    rules:
      successors.has(saved.key) && files.has(saved.file)
        ? byKey.get(successors.get(saved.key)?.key ?? '')
        : counterpart(saved, cases, byKey),
  }));
  const [only] = cases;
  if (isGiven && only && cases.length === 1 && pairs.every(({ rules }) => !rules))
    return all.map((saved) => savedCase(results, saved, only, { definition: only.definition }));

  const leftOut = (ids: string[], why: string): void => {
    const more = ids.length > 10 ? ` and ${ids.length - 10} more` : '';
    if (ids.length > 0) notices.push(`Not scored, as ${why}: ${ids.slice(0, 10).join(', ')}${more}.`);
  };
  const paired = new Set(pairs.map(({ rules }) => rules));
  leftOut(
    pairs.filter(({ rules }) => !rules).map(({ saved }) => saved.id),
    'no selected case gives their rules',
  );
  leftOut(
    cases.filter((rules) => !paired.has(rules)).map(({ id }) => id),
    'they have no saved session',
  );
  return pairs.flatMap(({ saved, rules }) => {
    if (!rules) return [];
    const { key, id, file, critical, definition, unnamed, line } = rules;
    return savedCase(results, saved, rules, {
      critical,
      definition,
      unnamed,
      ...((key === saved.key || (unnamed && file === saved.file)) && { key, id, line }),
    });
  });
}

function fromResults(
  path: string,
  given: Rules | undefined,
  settings: Settings,
  useNames: boolean,
): RecordedRun {
  const results = readResults(path);
  const { folder, summary } = results;
  const all = summary.cases;
  const notices = [`Scored the sessions saved in ${path} again, with no agent run.`];
  let cases: RecordedCase[];
  if (!given && useNames) {
    const chosen = all.filter(({ id }) => selectsId(settings.id, id));
    if (chosen.length === 0 && all.length > 0)
      throw new InputError(`No case saved in ${path} has the id ${settings.id.join(', ')}.`);
    if (settings.pattern.length + settings.tag.length > 0)
      notices.push(
        'With --evaluators no case file is read, so `pattern` and `tag` select nothing: all were scored.',
      );
    cases = chosen.map((saved) => {
      const rules = namedRules(saved.id, settings);
      return savedCase(results, saved, rules, { definition: rules.definition });
    });
  } else {
    const files = [...new Set(all.map(({ file }) => file))].filter(
      (file) => statOf(join(settings.workingDirectory, file))?.isFile() && !isExportCase(file, results),
    );
    const current = given ?? (files.length > 0 ? casesAt(files, settings, notices) : undefined);
    cases = current ? withCaseRules(results, current, given !== undefined, notices) : [];
  }
  if (cases.length === 0)
    throw new InputError(
      `There are no rules for the cases saved in ${path}. Name their project with --working-directory, or give rules with --evaluators a,b or --case <file>.`,
    );
  return { cases, notices, folder, saved: summary, opencodeVersion: summary.versions.opencode };
}

/** The results of an export that named evaluators scored have that export as their `file`. */
function isExportCase(file: string, { summary, readDetails }: Results): boolean {
  const saved = /\.ya?ml$/i.test(file) ? undefined : summary.cases.find((result) => result.file === file);
  return saved !== undefined && readDetails(saved)?.trials[0]?.source === 'export';
}

/** Pairs each session in an export or a results folder with the rules to score it by. */
export function recordedRun(target: string, settings: Settings, source: RuleSource): RecordedRun {
  const { caseFile, evaluatorsGiven = true } = source;
  const warnings: string[] = [];
  const casePath = caseFile !== undefined && statOf(caseFile) ? resolve(caseFile) : caseFile;
  const given = casePath === undefined ? undefined : casesAt([casePath], settings, warnings);
  const isResults = statOf(target)?.isDirectory() || basename(target) === SUMMARY_FILE;
  const run = isResults
    ? fromResults(target, given, settings, evaluatorsGiven && settings.evaluators.length > 0)
    : fromExport(target, given?.cases, settings);
  return { ...run, notices: [...run.notices, ...warnings] };
}
