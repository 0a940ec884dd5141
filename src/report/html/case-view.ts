import type { CaseDetails, CaseResult, Results, TrialResult } from '../../results/summary.js';
import type { FileChange, Recording } from '../../timeline/recording.js';
import { changeNotes } from '../changes.js';
import { conversationNotes } from '../conversation.js';
import { alsoBreaks, causesOf, findingsOf, furtherReasons, headlineOf, tellingTrial } from '../findings.js';
import { formatCost, formatDuration, plural } from '../format.js';
import { outcomeOf, passRateOf, tokenCount } from '../overview.js';
import { rerunCommand } from '../rerun.js';
import { oneLine } from '../text.js';
import { type Detail, excerpt } from './detail.js';
import { timelineView } from './timeline-view.js';
import type { CaseView, Row, TrialView } from './view.js';

const STOPS = {
  'no-response': 'stopped at an empty reply',
  timeout: 'stopped: out of time',
  violation: 'stopped at a violation',
  limit: 'stopped at a limit',
};

function optionalLine(text: string | undefined, limit?: number): string | undefined {
  return text === undefined ? undefined : oneLine(text, limit);
}

export function rowOf(result: CaseResult, name: string, sideBySide: boolean): Row {
  const { key, model, change, critical, reused, baseline, trials } = result;
  const marks = [
    critical && 'critical',
    (change === 'new' || change === 'fixed') && change,
    baseline?.definitionChanged && 'redefined',
    reused && 'reused',
  ].filter((mark) => typeof mark === 'string');
  const outcome = outcomeOf(result);
  return {
    anchor: oneLine(sideBySide ? `${key}@${model}` : key, 2000),
    name: oneLine(name, 300),
    place: oneLine(`${result.file}:${result.line}`, 300),
    outcome,
    tags: [outcome, ...(outcome === 'regressed' ? [result.status] : []), ...marks],
    marks,
    score: result.score,
    cost: result.cost,
    durationMs: trials.length > 0 ? result.durationMs : null,
    description: optionalLine(result.description, 300),
    headline: optionalLine(headlineOf(result), 300),
    passRate: passRateOf(result),
  };
}

export function caseView(
  results: Results,
  result: CaseResult,
  details: CaseDetails | undefined,
  detail: Detail,
): CaseView {
  const telling = tellingTrial(result);
  const trials = [...result.trials.entries()]
    .filter(([index]) => index < detail.trials - 1 || index === Math.max(telling, detail.trials - 1))
    .map(([index, trial]) => trialView(trial, index + 1, details?.trials[index], detail));
  const hidden = result.trials.length - trials.length;
  const notes = [
    result.notRun,
    result.reused && 'Reused from the baseline: nothing that it depends on changed.',
    ...changeNotes(result),
    hidden > 0 && `Left out here: ${plural(hidden, 'trial')}.`,
  ];
  return {
    notes: notes.filter((note) => typeof note === 'string').map((note) => oneLine(note)),
    command: rerunCommand(results, result),
    file: oneLine(result.details),
    trials,
    telling: telling + 1,
    baseline: details?.baseline && trialView(details.baseline.result, 1, details.baseline.recording, detail),
    divergence: result.baseline?.divergence?.index,
  };
}

function trialView(
  trial: TrialResult,
  number: number,
  recording: Recording | undefined,
  detail: Detail,
): TrialView {
  const findings = findingsOf(trial);
  const changes = recording?.fileChanges ?? [];
  return {
    number,
    status: trial.status,
    score: trial.score,
    facts: factsOf(trial, recording),
    reasons: furtherReasons(trial).map((reason) => oneLine(reason)),
    conversation: oneLine(recording ? conversationNotes(recording).join(' ') : ''),
    findings: causesOf(findings)
      .slice(0, detail.events)
      .map((cause) => ({
        severity: cause.severity,
        message: oneLine([cause.message, ...alsoBreaks(cause)].join(' '), 2000),
        evaluator: optionalLine(cause.evaluator),
        type: optionalLine(cause.type),
        call: optionalLine(cause.call),
        eventIndex: cause.eventIndex,
      })),
    evaluations: trial.evaluations.map(({ evaluator, status, score, reason, checks }) => ({
      evaluator: oneLine(evaluator),
      status,
      score,
      reason: reason && excerpt(reason, detail.characters),
      checks: checks.map((check) => ({
        ...check,
        name: oneLine(check.name),
        detail: check.detail && excerpt(check.detail, detail.characters),
      })),
    })),
    timeline: recording && timelineView(recording, trial, detail),
    files: changes.slice(0, detail.files).map((change) => fileView(change, detail)),
    moreFiles: Math.max(0, changes.length - detail.files),
    commands: (recording?.observed?.commands ?? []).map(({ command, exitCode, output }) => ({
      title: `${oneLine(command, 200)} (${exitCode === null ? 'out of time' : `exit ${exitCode}`})`,
      text: excerpt(output, detail.characters),
    })),
  };
}

function factsOf(trial: TrialResult, recording: Recording | undefined): string[] {
  return [
    formatDuration(trial.durationMs),
    plural(tokenCount(trial.tokens), 'token'),
    `cost ${formatCost(trial.cost)}`,
    trial.judgeUsage && `judge ${formatCost(trial.judgeUsage.cost)}`,
    trial.userUsage && `user ${formatCost(trial.userUsage.cost)}`,
    recording?.model && `model ${recording.model}`,
    recording?.stopped && STOPS[recording.stopped],
    trial.workspace && `workspace ${trial.workspace}`,
  ].flatMap((fact) => (fact ? oneLine(fact) : []));
}

function fileView(
  { path, kind, binary, diff, truncated }: FileChange,
  detail: Detail,
): TrialView['files'][0] {
  const note = binary ? 'binary' : truncated ? 'too large to keep whole' : undefined;
  return { path: oneLine(path), kind, diff: diff && excerpt(diff, detail.characters), note };
}
