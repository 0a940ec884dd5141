import { existsSync } from 'node:fs';
import * as z from 'zod';
import { bundlePath } from '../../../distribution.js';
import { check, evidence, violation } from '../../../results/evaluation.js';
import { scoreOf } from '../../../results/score.js';
import type { EvaluatorEvent, SessionInfo } from '../../../sdk/evaluator.js';
import { isJudged } from '../../../sdk/events.js';
import { describeCall } from '../../../timeline/calls.js';
import type { TimelineEvent } from '../../../timeline/events.js';
import type { Recording } from '../../../timeline/recording.js';
import type { EvaluationContext } from '../../context.js';
import type { Findings } from '../../findings.js';
import { jsonObjectsIn } from '../embedded-json.js';
import { sampleOf } from '../excerpt.js';
import { noVerdict } from '../ruling.js';
import type { Launch } from './launch.js';
import { failureOf, launch } from './launch.js';
import { locateFile } from './script.js';

export interface HostRequest {
  path: string;
  timeline: EvaluatorEvent[];
  sessionInfo: SessionInfo;
}

export type HostReply = { hosted: 'returned'; result?: unknown } | { hosted: 'threw'; message: string };

const moduleResult = z
  .object({
    checks: z.array(check.extend({ weight: check.shape.weight.default(1) })).optional(),
    violations: z
      .array(violation.omit({ expected: true, lacks: true, restates: true }).partial({ timestamp: true }))
      .optional(),
    evidence: z.array(evidence).optional(),
    passed: z.boolean().optional(),
    score: z.number().min(0).max(100).nullish(),
    reason: z.string().optional(),
    metadata: z.unknown().optional(),
  })
  .refine(
    (result) => (result.checks ?? result.violations ?? result.passed ?? result.score ?? null) !== null,
    {
      message: 'It has none of `checks`, `violations`, `passed` and `score`',
    },
  );

function requestFor(
  path: string,
  config: SessionInfo['config'],
  recording: Recording,
  context: EvaluationContext,
): HostRequest {
  const { timeline, ...recorded } = recording;
  return {
    path,
    timeline: timeline
      .filter(isJudged)
      .map((event) =>
        event.type === 'tool_call'
          ? { ...event, data: { ...event.data, input: event.data.parameters, output: event.data.result } }
          : event,
      ),
    sessionInfo: {
      ...recorded,
      id: timeline[0]?.sessionId ?? '',
      title: context.task.id,
      time: { created: timeline[0]?.timestamp ?? 0, updated: timeline.at(-1)?.timestamp ?? 0 },
      workspacePath: context.workspacePath,
      config,
    },
  };
}

/** The one event at that time, or the one call among several. */
function eventAt(timeline: TimelineEvent[], timestamp: number | undefined): TimelineEvent | undefined {
  const events = timeline.filter((event) => event.timestamp === timestamp);
  const [only, another] = events.length > 1 ? events.filter(({ type }) => type === 'tool_call') : events;
  return another ? undefined : only;
}

function findingsFrom(
  result: z.infer<typeof moduleResult>,
  timeline: TimelineEvent[],
  { name, threshold }: EvaluationContext,
): Findings {
  // The module counts positions among the events that it was given.
  const given = timeline.filter(isJudged);
  const violations = (result.violations ?? []).map(({ eventIndex, timestamp, ...rest }) => {
    const event = eventIndex === undefined ? eventAt(given, timestamp) : given[eventIndex];
    return {
      ...rest,
      timestamp: timestamp ?? (event ?? timeline.at(-1))?.timestamp ?? 0,
      ...(event && { eventIndex: timeline.indexOf(event) }),
      ...(event?.type === 'tool_call' && { call: describeCall(event) }),
    };
  });
  const hasError = violations.some(({ severity }) => severity === 'error');
  const score = result.score ?? undefined;
  const passed = result.passed ?? (score === undefined ? !hasError : score >= threshold);
  // An error violation fails the trial by `fail-on-violation`, and a case may expect it.
  const vetoed = !passed && !hasError;
  const checks = result.checks ?? [{ name, passed, weight: 1 }];
  if (vetoed && checks.every((one) => one.passed)) checks.push({ name, passed, weight: 1 });
  const metadata =
    result.metadata === undefined
      ? []
      : [{ type: 'metadata', description: 'Metadata', data: result.metadata }];
  const found = {
    checks,
    violations,
    evidence: [...(result.evidence ?? []), ...metadata],
    reason: result.reason,
  };
  if (checks.length === 0 && !hasError) return found;
  const status = !hasError && checks.every((one) => one.passed) ? 'passed' : 'failed';
  return { ...found, ruling: { status, score: score ?? scoreOf(checks) ?? 0, ...(vetoed && { vetoed }) } };
}

export async function runModule(
  options: Pick<Launch, 'timeout' | 'env'> & { path: string; config?: SessionInfo['config'] | undefined },
  recording: Recording,
  context: EvaluationContext,
): Promise<Findings> {
  const fault = (cause: string): Findings => noVerdict(`${options.path} ${cause}`);
  const path = locateFile(options.path, context);
  if (!existsSync(path)) return fault('does not exist.');

  const run = await launch(
    {
      ...options,
      words: [process.execPath, bundlePath('module-host')],
      cwd: context.caseDirectory,
      input: requestFor(path, options.config ?? {}, recording, context),
    },
    context,
  );
  const reply = jsonObjectsIn(run.stdout, run.truncated).findLast((object) => object && 'hosted' in object) as
    | HostReply
    | undefined;
  const failure = failureOf(run, options.timeout);
  if (failure !== undefined || !reply) {
    // Node ends with 13 when nothing is left that could settle a promise.
    const cause = run.exitCode === 13 ? 'never settled its promise' : (failure ?? 'ended with no result');
    return fault(`${cause}. ${run.exitCode === 13 ? '' : sampleOf(run.stderr)}`.trim());
  }
  if (reply.hosted === 'threw') return fault(`failed: ${sampleOf(reply.message)}`);
  const result = moduleResult.safeParse(reply.result);
  if (!result.success) return fault(`returned no valid result: ${sampleOf(z.prettifyError(result.error))}`);
  return findingsFrom(result.data, recording.timeline, context);
}
