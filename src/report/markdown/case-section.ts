import type { Evaluation, Severity } from '../../results/evaluation.js';
import type { CaseResult, TrialResult } from '../../results/summary.js';
import type { Recording } from '../../timeline/recording.js';
import { withoutWorkspace } from '../../timeline/without-workspace.js';
import { conversationNotes, lastWordsOf, speakerOf } from '../conversation.js';
import { readLeniently } from '../details.js';
import { formatEvent, type Moment, momentsOf } from '../events.js';
import {
  alsoBreaks,
  type Cause,
  causesOf,
  type Finding,
  findingsOf,
  furtherReasons,
  reasonedEvaluations,
  restates,
  tellingTrial,
  trialsNote,
} from '../findings.js';
import { formatDuration, formatScore, plural } from '../format.js';
import { outcomeOf } from '../overview.js';
import { rerunCommand } from '../rerun.js';
import { type Context, ICONS, sourceLink } from './context.js';
import { code, codeBlock, link, prose } from './inline.js';
import { paragraphs } from './room.js';

const MAX_FINDINGS = 10;
const MAX_JUDGES = 5;
const MAX_CHECKS = 12;
const LEADING_EVENTS = 4;
const MAX_COMMAND = 2000;

/** Why a case did not pass, the events that led there, and how to run it again. */
export function explainCase(context: Context, result: CaseResult): string {
  const index = tellingTrial(result);
  const trial = result.trials[index];
  const outcome = outcomeOf(result);
  const timeline = context.links.pageUrl ?? context.links.artifactUrl;
  const facts = [
    sourceLink(context, result, `${result.file}:${result.line}`),
    result.agent !== undefined && `agent ${code(result.agent, 80)}`,
    trialsNote(result, index),
    timeline !== undefined && link('timeline', timeline),
  ];
  const command = rerunCommand(context.results, result);
  const recording = readLeniently(context.results, result).details?.trials[index];
  return paragraphs([
    `#### ${ICONS[outcome]} ${code(context.nameOf(result))} ${outcome === 'error' ? 'hit an error' : outcome === 'flaky' ? 'is flaky' : outcome}`,
    [result.description && prose(result.description, 200), facts.filter(Boolean).join(' · ')]
      .filter(Boolean)
      .join('<br>'),
    result.notRun && prose(result.notRun),
    trial && trialNotes(trial),
    trial && leadUp(recording, findingsOf(trial)),
    recording && trial?.status === 'failed' && howItEnded(recording),
    command !== undefined && command.length <= MAX_COMMAND && codeBlock([command]),
  ]);
}

/** The warnings and the judges' reasoning of a case that passed. Empty when it has none. */
export function passingNotes(context: Context, result: CaseResult): string {
  const trial = result.trials[tellingTrial(result)];
  const notes = trial && trialNotes(trial);
  return notes ? paragraphs([`**${code(context.nameOf(result))}**`, notes]) : '';
}

function trialNotes(trial: TrialResult): string {
  const judged = reasonedEvaluations(trial);
  const findings = findingsOf(trial).filter(
    (finding) => !judged.some((evaluation) => restates(finding, evaluation, 'checks')),
  );
  // A low score only follows from a finding that fails the trial by itself.
  const reasons = trial.reasonKinds?.includes('finding')
    ? furtherReasons(trial, 'score')
    : furtherReasons(trial);
  return [
    ...capped(causesOf(findings), MAX_FINDINGS, 'finding', causeItem),
    ...capped(judged, MAX_JUDGES, 'judge', judgeItem),
    ...capped(reasons, MAX_FINDINGS, 'reason', (reason) => `- ${prose(reason)}`),
  ].join('\n');
}

function capped<T>(
  items: T[],
  limit: number,
  noun: string,
  render: (item: T) => string,
  indent = '',
): string[] {
  const more = items.length - limit;
  const lines = items.slice(0, limit).map(render);
  return more > 0 ? [...lines, `${indent}- ${plural(more, `more ${noun}`)} in \`report.html\``] : lines;
}

const SEVERITY_NOTES: Record<Severity, string> = { error: '', warning: ', warning', info: ', note' };

function causeItem(finding: Cause): string {
  const { evaluator, type, severity, message, call } = finding;
  const title =
    type === undefined
      ? `**${code(evaluator ?? 'error', 80)}**`
      : `**${code(type, 80)}** (${prose(evaluator ?? '', 80)}${SEVERITY_NOTES[severity]})`;
  const cause = call !== undefined && !message.includes(call) ? ` Call: ${code(call)}` : '';
  const others = alsoBreaks(finding)
    .slice(0, MAX_FINDINGS)
    .map((sentence) => `<br>${prose(sentence, 300)}`);
  return `- ${title}: ${prose(message)}${cause}${others.join('')}`;
}

function judgeItem({ evaluator, score, reason, checks, violations }: Evaluation): string {
  const types = [...new Set(violations.filter(({ expected }) => !expected).map(({ type }) => type))];
  const named = types.length > 0 ? ` (${code(types.join(', '), 120)})` : '';
  const lines = capped(
    checks.toSorted((a, b) => Number(a.passed) - Number(b.passed)),
    MAX_CHECKS,
    'check',
    ({ passed, name, detail }) =>
      `  - ${passed ? '✅' : '❌'} ${prose(name, 200)}${detail ? `<br><i>${prose(detail, 400)}</i>` : ''}`,
    '  ',
  );
  const title = `- **${code(evaluator, 80)}** scored ${formatScore(score)}${named}`;
  return [`${title}${reason ? `: ${prose(reason)}` : ''}`, ...lines].join('\n');
}

function howItEnded(recording: Recording): string {
  const lastWords = lastWordsOf(recording);
  const notes = conversationNotes(recording)
    .map((note) => prose(note, 400))
    .join(' ');
  return paragraphs([
    lastWords && `> The agent ended with: ${prose(lastWords)}`,
    notes && `<sub>${notes}</sub>`,
  ]);
}

/** The prompt and the few events before the first violation; with no event to blame, how the trial ended. */
function leadUp(recording: Recording | undefined, findings: readonly Finding[]): string | undefined {
  // Thoughts would crowd out the calls that led to an event. They do explain words that were never said.
  const hasBlame = findings.some(({ eventIndex }) => eventIndex !== undefined);
  const moments = momentsOf(recording?.timeline ?? []).filter(
    ({ event }) => !hasBlame || event.type !== 'thought',
  );
  const [first] = moments;
  if (!recording || !first) return undefined;
  const blamed = findings.map(({ eventIndex = -1 }) =>
    moments.findIndex(({ indexes }) => indexes.includes(eventIndex)),
  );
  const last = blamed.find((position) => position >= 0) ?? moments.length - 1;
  const from = last - LEADING_EVENTS <= 2 ? 0 : last - LEADING_EVENTS;
  const line = ({ event, indexes }: Moment, position: number): string => {
    const time = formatDuration(event.timestamp - first.event.timestamp).padStart(6);
    const speaker = position > 0 ? speakerOf(recording.timeline[indexes[0]], recording) : undefined;
    const text = formatEvent(withoutWorkspace(event, recording.directory), 80);
    return `${blamed.includes(position) ? '▶' : ' '} ${time}  ${text}${speaker ? ` (by ${speaker})` : ''}`;
  };
  return codeBlock([
    ...(from > 0 ? [line(first, 0), `${' '.repeat(10)}… ${plural(from - 1, 'event')}`] : []),
    ...moments.slice(from, last + 1).map((moment, offset) => line(moment, from + offset)),
  ]);
}
