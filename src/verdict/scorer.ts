import pLimit from 'p-limit';
import { type AskModel, foldersOf } from '../evaluators/context.js';
import type { Need } from '../evaluators/findings.js';
import { descriptorOf, EVALUATORS, isRule, programsOf } from '../evaluators/lookup.js';
import { type EvaluatorSpec, type Task, withMembers } from '../evaluators/spec.js';
import type { Evaluation, Violation } from '../results/evaluation.js';
import type { SettingsFor } from '../settings/roles.js';
import type { Recording } from '../timeline/recording.js';
import { Session } from '../timeline/session.js';
import { evaluate, evaluateRule, type Material } from './evaluation.js';
import { caveatsFor, heldBy } from './gaps.js';
import { failsTrial, judgeTrial, type TrialVerdict } from './trial.js';

/** What a session is held against. Paths in it start from `file`, and from the project when it has none. */
export interface Checks {
  evaluators: readonly EvaluatorSpec[];
  task: Task;
  /** The trial passes when its evaluators fail it. */
  expectFailure: boolean;
  file?: string | undefined;
}

export type ScoringSettings = SettingsFor<'project' | 'score'>;

/** What there is beside the recording. */
export interface Circumstances {
  /** What broke the session off, through no fault of the agent's. */
  fault?: string | undefined;
  /** The recording without secrets, for judges. */
  redacted?: Recording | undefined;
  workspacePath?: string | undefined;
  askJudge?: AskModel | undefined;
  signal?: AbortSignal | undefined;
}

/** The one way from a recording to a trial's verdict. An evaluator's fault is the status `error`. */
export async function scoreTrial(
  checks: Checks,
  recording: Recording,
  settings: ScoringSettings,
  circumstances: Circumstances = {},
): Promise<TrialVerdict> {
  const { fault } = circumstances;
  const { threshold, failOnViolation } = settings;
  const evaluations =
    fault === undefined ? await evaluateAll(checks, recording, settings, circumstances) : [];
  const { expectFailure } = checks;
  return judgeTrial({
    evaluations,
    threshold,
    failOnViolation,
    expectFailure,
    stopped: recording.stopped,
    fault,
  });
}

/** The violations of a session that still runs which no later event can undo, and whether it can still pass. */
export function scoreSoFar(
  { evaluators, expectFailure }: Pick<Checks, 'evaluators' | 'expectFailure'>,
  recording: Recording,
  { failOnViolation }: Pick<ScoringSettings, 'failOnViolation'>,
): { settled: { evaluator: string; violation: Violation }[]; isLost: boolean } {
  const session = new Session(recording);
  const settled = [...evaluators.filter(isRule), ...joiners(evaluators, session)].flatMap((spec) =>
    evaluateRule(withAnyTypeExpected(spec), session)
      .violations.filter((violation) => isSettled(spec, violation))
      .map((violation) => ({ evaluator: spec.name, violation })),
  );
  const isLost = !expectFailure && settled.some(({ violation }) => failsTrial(violation, failOnViolation));
  return { settled, isLost };
}

/** What a reader should know of a verdict on a recording whose workspace is gone, a sentence each. */
export function caveatsOn({ evaluators }: Checks, recording: Recording, verdict: TrialVerdict): string[] {
  const blindSpots = verdict.evaluations.flatMap(({ evaluator, violations }) =>
    violations.flatMap(({ lacks, message }) => (lacks === undefined ? [] : `${evaluator}: ${message}`)),
  );
  const needs = withMembers(evaluators).flatMap((spec) => descriptorOf(spec).needs);
  return [...blindSpots, ...caveatsFor(needs, heldBy(recording))];
}

function evaluateAll(
  { evaluators, task, file }: Checks,
  recording: Recording,
  { threshold, workingDirectory }: ScoringSettings,
  { redacted, workspacePath, askJudge, signal = new AbortController().signal }: Circumstances,
): Promise<Evaluation[]> {
  const session = new Session(recording);
  const folders = foldersOf(file, workingDirectory);
  const besides: Need[] = [
    ...(workspacePath ? ['workspace' as const] : []),
    ...(askJudge ? ['model' as const] : []),
  ];
  const material: Material = {
    session,
    redacted: redacted ? new Session(redacted) : session,
    held: heldBy(recording, besides),
    context: {
      ...folders,
      task,
      threshold,
      workspacePath,
      askJudge: askJudge ?? (() => Promise.reject(new Error('There is no judge model.'))),
      environment: process.env,
      signal,
    },
  };
  // The user's programs share the workspace, and may build in it.
  const inTurn = pLimit(1);
  return Promise.all([
    ...evaluators.map((spec) =>
      programsOf([spec], folders).length > 0 ? inTurn(evaluate, spec, material) : evaluate(spec, material),
    ),
    ...joiners(evaluators, session).map((spec) => ({ ...evaluateRule(spec, session), unasked: true })),
  ]);
}

/** The rules that have something to say of this session although the case does not list them. */
function joiners(listed: readonly EvaluatorSpec[], session: Session): EvaluatorSpec[] {
  return EVALUATORS.filter(
    (rule) => rule.kind === 'rule' && rule.joins?.(session) && !listed.some(({ type }) => type === rule.name),
  ).map(({ name }) => ({ name, type: name, weight: 0, options: {} }));
}

/** A settled violation stays one, but its type can still change, as when context is read too late. */
function withAnyTypeExpected(spec: EvaluatorSpec): EvaluatorSpec {
  const expectations = spec.expectations?.map((each) =>
    each.shouldViolate ? { ...each, violationType: undefined } : each,
  );
  return { ...spec, expectations };
}

function isSettled(spec: EvaluatorSpec, { type, evidence }: Violation): boolean {
  const cause = type === 'unexpected-violation' ? (evidence as { type: string }).type : type;
  return descriptorOf(spec).violations[cause]?.settles === 'at-once';
}
