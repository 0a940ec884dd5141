import type { CaseResult, Results } from '../results/summary.js';
import { changeNotes } from './changes.js';
import { conversationNotes, lastWordsOf } from './conversation.js';
import { readLeniently } from './details.js';
import {
  causesOf,
  describeCause,
  findingsOf,
  furtherReasons,
  restates,
  tellingTrial,
  trialsNote,
} from './findings.js';
import { plural } from './format.js';
import { rerunCommand } from './rerun.js';
import { oneLine } from './text.js';

export interface CaseLine {
  role: 'error' | 'warning' | 'info' | 'detail' | 'command';
  text: string;
}

const MAX_FINDINGS = 20;

/** What there is to say of a case beyond its score, as lines of visible text. */
export function explainInLines(results: Results, result: CaseResult): CaseLine[] {
  const index = tellingTrial(result);
  const trial = result.trials[index];
  const lines: CaseLine[] = [];
  const add = (role: CaseLine['role'], text: string | undefined): void => {
    if (text) lines.push({ role, text: oneLine(text) });
  };
  add('info', result.notRun);
  if (!trial) return lines;

  const findings = findingsOf(trial);
  const causes = causesOf(findings);
  for (const finding of causes.slice(0, MAX_FINDINGS)) {
    add(finding.severity, describeCause(finding));
    if (finding.call && !finding.message.includes(finding.call)) add('detail', `Call: ${finding.call}`);
  }
  if (causes.length > MAX_FINDINGS) add('info', plural(causes.length - MAX_FINDINGS, 'more finding'));
  for (const evaluation of trial.evaluations) {
    const { evaluator, status, reason } = evaluation;
    const told = findings.some((finding) => restates(finding, evaluation, 'reason'));
    if (status === 'failed' && reason && !told) add('info', `${evaluator}: ${reason}`);
  }
  for (const reason of furtherReasons(trial)) add('info', reason);
  if (trial.workspace) add('info', `Workspace: ${trial.workspace}`);
  if (trial.status === 'passed' || trial.status === 'skipped') return lines;

  const recording =
    trial.status === 'failed' ? readLeniently(results, result).details?.trials[index] : undefined;
  const lastWords = recording && lastWordsOf(recording);
  if (lastWords) add('info', `The agent ended with: ${lastWords}`);
  if (recording) add('info', conversationNotes(recording).join(' '));
  add('info', trialsNote(result, index));
  for (const note of changeNotes(result)) add('info', note);
  const command = rerunCommand(results, result);
  return command === undefined ? lines : [...lines, { role: 'command', text: command }];
}
