import pLimit from 'p-limit';
import { type AskModel, foldersOf } from '../evaluators/context.js';
import type { Need } from '../evaluators/findings.js';
import { descriptorOf, EVALUATORS, programsOf } from '../evaluators/lookup.js';
import { type EvaluatorSpec, type Task, withMembers } from '../evaluators/spec.js';
import type { Evaluation, Violation } from '../results/evaluation.js';
import type { SettingsFor } from '../settings/roles.js';
import type { Recording } from '../timeline/recording.js';
import { Session } from '../timeline/session.js';
import { evaluate, evaluateRule, type Material } from './evaluation.js';
import { caveatsFor, heldBy } from './gaps.js';
import { excuseIn, mishapsIn, uncountedIn } from './mishaps.js';
import { evaluateSettled, type SoFar } from './settled.js';
import { failsTrial, inError, judgeTrial, type TrialVerdict } from './trial.js';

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
  const session = new Session(recording);
  const facts = {
    threshold,
    failOnViolation,
    expectFailure: checks.expectFailure,
    stopped: recording.stopped,
  };
  const brokenOffBy = (cause: string, expectFailure: boolean): TrialVerdict => {
    const evaluations = settledIn(checks.evaluators, { session, threshold, isOver: true });
    return judgeTrial({ ...facts, expectFailure, fault: cause, evaluations });
  };
  if (fault !== undefined) return brokenOffBy(fault, checks.expectFailure);
  const evaluations = await evaluateAll(checks, session, settings, circumstances);
  const verdict = judgeTrial({ ...facts, evaluations });
  const hasExpected = evaluations.some(({ violations }) => violations.some(({ expected }) => expected));
  // A case that expects to fail must owe its failure to the agent too.
  const restsOnFailure =
    verdict.status === 'failed' || (verdict.status === 'passed' && checks.expectFailure && !hasExpected);
  const excuse =
    (verdict.status === 'failed' && uncountedIn(verdict, recording, failOnViolation)) ||
    (restsOnFailure && excuseIn(recording));
  return !excuse || brokenOffBy(excuse, false).status === 'failed'
    ? verdict
    : inError(verdict, 'unjudged', excuse);
}

/** The violations of a session that still runs which no later event can undo, and whether it can still pass. */
export function scoreSoFar(
  { evaluators, expectFailure }: Pick<Checks, 'evaluators' | 'expectFailure'>,
  recording: Recording,
  { failOnViolation, threshold }: Pick<ScoringSettings, 'failOnViolation' | 'threshold'>,
): { settled: { evaluator: string; violation: Violation }[]; isLost: boolean } {
  const settled = settledIn(evaluators, {
    session: new Session(recording),
    threshold,
    isOver: false,
  }).flatMap(({ evaluator, violations }) => violations.map((violation) => ({ evaluator, violation })));
  const isLost = !expectFailure && settled.some(({ violation }) => failsTrial(violation, failOnViolation));
  return { settled, isLost };
}

/** What a reader should know of a verdict on a recording whose workspace is gone, a sentence each. */
export function caveatsOn({ evaluators }: Checks, recording: Recording, verdict: TrialVerdict): string[] {
  const blindSpots = verdict.evaluations.flatMap(({ evaluator, violations }) =>
    violations.flatMap(({ lacks, message }) => (lacks === undefined ? [] : `${evaluator}: ${message}`)),
  );
  const needs = withMembers(evaluators).flatMap((spec) => descriptorOf(spec).needs);
  return [...mishapsIn(recording), ...blindSpots, ...caveatsFor(needs, heldBy(recording))];
}

function evaluateAll(
  { evaluators, task, file }: Checks,
  session: Session,
  { threshold, workingDirectory }: ScoringSettings,
  { redacted, workspacePath, askJudge, signal = new AbortController().signal }: Circumstances,
): Promise<Evaluation[]> {
  const folders = foldersOf(file, workingDirectory);
  const besides: Need[] = [
    ...(workspacePath ? ['workspace' as const] : []),
    ...(askJudge ? ['model' as const] : []),
  ];
  const material: Material = {
    session,
    redacted: redacted ? new Session(redacted) : session,
    held: heldBy(session.recording, besides),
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

function settledIn(evaluators: readonly EvaluatorSpec[], soFar: SoFar): Evaluation[] {
  return [
    ...evaluators.map((spec) => evaluateSettled(spec, soFar)),
    ...joiners(evaluators, soFar.session).map((spec) => ({
      ...evaluateSettled(spec, soFar),
      unasked: true,
    })),
  ];
}

/** The rules that have something to say of this session although the case does not list them. */
function joiners(listed: readonly EvaluatorSpec[], session: Session): EvaluatorSpec[] {
  return EVALUATORS.filter(
    (rule) => rule.kind === 'rule' && rule.joins?.(session) && !listed.some(({ type }) => type === rule.name),
  ).map(({ name }) => ({ name, type: name, weight: 0, options: {} }));
}
