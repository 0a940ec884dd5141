import { basename, dirname, join, parse, resolve } from 'node:path';
import { isRule } from '../evaluators/lookup.js';
import { statOf } from '../input/paths.js';
import { InputError } from '../input/problem.js';
import { readText } from '../input/text.js';
import { quote } from '../input/written.js';
import { openExport } from '../opencode/export/export.js';
import { SUMMARY_FILE } from '../results/folder.js';
import { detailsReader, readResults } from '../results/store.js';
import type { CaseDetails, CaseResult } from '../results/summary.js';
import { savedSettings } from '../run/reuse/resume-file.js';
import { loadSettings } from '../settings/load.js';
import { settingsSchema } from '../settings/schema.js';
import type { Case } from '../suite/case.js';
import { type CapturedSession, draftCase } from '../suite/drafts/captured-case.js';
import { writeNewFile } from '../suite/drafts/new-file.js';
import { replayWarnings } from '../suite/drafts/replay-warnings.js';
import { loadSuite } from '../suite/load.js';
import { successorsOf } from '../verdict/unnamed.js';

export interface CaptureRequest {
  /** An `opencode export` file, a results folder, its `summary.json`, or one of its `cases/*.json`. */
  source: string;
  /** In a results folder, the id or key of the case. Default: its only case, or the only one that did not pass. */
  case?: string | undefined;
  /** From 1. Default: the last trial that failed, else the last. */
  trial?: number | undefined;
  /** The new case's id. Default: from the name of `output`, else of the source. */
  id?: string | undefined;
  /** A file to write the case to. It must not exist. */
  output?: string | undefined;
  /** Where a saved trial's own case is looked up, for its fixtures and checks. */
  workingDirectory?: string | undefined;
}

export interface Capture {
  yaml: string;
  /** Absolute. Only with `output`. */
  path?: string | undefined;
  /** Where the replay can differ from the session, a sentence each. */
  notes: string[];
  /** What the replay would do beyond its workspace. */
  warnings: string[];
}

/** Turns a recorded session into a case that replays it under the model `scripted`. */
export function captureCase(request: CaptureRequest): Capture {
  const { source, output } = request;
  const project = resolve(request.workingDirectory ?? '.');
  const details = savedCase(request);
  const { recording, notes } = details
    ? { recording: trialOf(details, request.trial), notes: [] }
    : openExport(source);
  if (recording.sanitised) {
    throw new InputError(
      `${source} is sanitised, so it holds no prompts or calls. Export it without --sanitize.`,
    );
  }
  if (!recording.timeline.some(({ type }) => type === 'user_message')) {
    throw new InputError(`${source} holds no prompt, so there is nothing to replay.`);
  }
  const ownId = details ? `${details.result.id}-replay` : parse(source).name;
  const id = request.id ?? (output === undefined ? ownId : parse(output).name);
  const session = {
    id,
    recording,
    project,
    original: details && originalOf(details, source, project),
  };
  const yaml = draftCase(session);
  const capture = {
    yaml,
    notes: [...notesOn(session), ...notes],
    warnings: replayWarnings(recording, session.original?.stubs),
  };
  if (output === undefined) return capture;
  const path = resolve(output);
  if (!writeNewFile(path, yaml)) throw new InputError(`${path} already exists. Name another file.`);
  return { ...capture, path };
}

/** Undefined when the source is an export. */
function savedCase({ source, case: wanted }: CaptureRequest): CaseDetails | undefined {
  const stats = statOf(source);
  if (!stats) throw new InputError(`There is nothing to capture at ${source}: the path does not exist.`);
  if (!stats.isDirectory() && basename(source) !== SUMMARY_FILE) {
    const isSaved = /^\s*\{\s*"(schemaVersion|result|trials)"/.test(readText(source));
    return isSaved ? detailsReader(dirname(source))({ details: basename(source) } as CaseResult) : undefined;
  }
  const { folder, summary, readDetails } = readResults(source);
  const named = summary.cases.filter(
    ({ id, key }) => wanted === undefined || wanted === id || wanted === key,
  );
  const wrong = named.filter(({ status }) => status !== 'passed' && status !== 'skipped');
  const candidates = wrong.length > 0 ? wrong : named;
  const [result] = candidates;
  if (!result)
    throw new InputError(`${source} has no case${wanted === undefined ? '' : ` ${quote(wanted)}`}.`);
  if (candidates.length > 1) {
    const choices = candidates
      .slice(0, 20)
      .map(({ key, details }) => `\n  ${join(folder, details)}  (${key})`);
    throw new InputError(
      `${source} has ${candidates.length} cases to choose from. Name one:${choices.join('')}`,
    );
  }
  const details = readDetails(result);
  if (!details) throw new InputError(`${join(folder, result.details)} is missing, and with it the timeline.`);
  return details;
}

function trialOf({ result, trials }: CaseDetails, number: number | undefined): CapturedSession['recording'] {
  const lastFailed = result.trials.findLastIndex(({ status }) => status === 'failed');
  const recording = number === undefined ? trials.at(lastFailed) : trials[number - 1];
  if (recording) return recording;
  throw new InputError(`There is no trial ${number ?? 1}: ${quote(result.id)} has ${trials.length}.`);
}

/** A case that lists no evaluators loads only with those that its run gave it. */
function originalOf(details: CaseDetails, source: string, workingDirectory: string): Case | undefined {
  const { file, key } = details.result;
  const folder = statOf(source)?.isDirectory()
    ? source
    : join(source, basename(source) === SUMMARY_FILE ? '..' : '../..');
  const { evaluators } =
    savedSettings(folder) ?? loadSettings({ given: { workingDirectory }, source: 'option' }).settings;
  const { cases, present } = loadSuite(settingsSchema.parse({ workingDirectory, suite: [file], evaluators }));
  const saved = { summary: { cases: [details.result] }, readDetails: () => details };
  const successors = successorsOf(saved, { ...present, isComplete: false });
  const now = successors.has(key) ? successors.get(key)?.key : key;
  return cases.find((candidate) => candidate.key === now);
}

function notesOn({ recording: { source, timeline }, original }: CapturedSession): string[] {
  const used = (tool: string): boolean =>
    timeline.some(({ type, data }) => type === 'tool_call' && data.tool === tool);
  const notes = [
    !original &&
      'The replay starts from the project as it is now. Add "fixtures" or "files" if it has changed.',
    source === 'export' &&
      used('task') &&
      "An export lacks subagents' calls, so only their answers are replayed.",
    timeline.some(({ type, data }) => type === 'user_message' && data.skills) &&
      'The replay lacks the skills that the user loaded.',
    used('question') && 'In the replay the approval strategy answers questions, maybe not as the user did.',
    original?.evaluators.some((spec) => !isRule(spec)) && "The case's judges were left out of the draft.",
  ];
  return notes.filter((note) => typeof note === 'string');
}
