import type { Progress } from '../results/progress.js';
import type { CaseResult, TrialResult } from '../results/summary.js';
import { formatEvent } from './events.js';
import { describeFinding, headlineOf } from './findings.js';
import { formatCost, formatDuration, formatScore, plural } from './format.js';
import { loadedRows } from './loaded.js';
import { outcomeOf } from './overview.js';
import { createPalette, outcomeMark, type Palette, wantsColors } from './palette.js';
import { logSafe, oneLine, withoutCommands } from './text.js';

type Stream = NodeJS.WritableStream & { isTTY?: boolean | undefined; columns?: number | undefined };

export interface ProgressView {
  update(progress: Progress): void;
  /** Erases the live lines. Later updates are printed as plain lines. */
  stop(): void;
}

interface RunState {
  startedAt: number;
  status: string;
  total: number;
  finished: number;
  failed: number;
  /** Null once a trial's cost is unknown. */
  cost: number | null;
  running: Map<string, { label: string; startedAt: number; activity: string }>;
}

const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const FRAME_MS = 120;
const MAX_RUNNING_LINES = 8;

/** Live lines that redraw on a terminal; plain lines anywhere else. */
export async function createProgressView({
  stream,
  verbose = false,
  env = process.env,
}: {
  stream: Stream;
  verbose?: boolean | undefined;
  env?: NodeJS.ProcessEnv;
}): Promise<ProgressView> {
  const palette = createPalette(wantsColors(stream, env));
  const state: RunState = {
    startedAt: Date.now(),
    status: 'Starting',
    total: 0,
    finished: 0,
    failed: 0,
    cost: 0,
    running: new Map(),
  };
  const interactive = stream.isTTY === true && env.TERM !== 'dumb' && !env.CI;
  // A cursor that is never hidden needs no restoring when the process is killed.
  let live = interactive
    ? (await import('log-update')).createLogUpdate(stream, { showCursor: true })
    : undefined;
  const draw = (): void => live?.(withoutCommands(frameOf(state, stream.columns || 80, palette)));
  const timer = live && setInterval(draw, FRAME_MS).unref();

  return {
    update(progress) {
      record(state, progress);
      const line = lineOf(progress, state, palette, { verbose, live: live !== undefined });
      if (line === undefined) return;
      live?.clear();
      stream.write(`${withoutCommands(line)}\n`);
    },
    stop() {
      clearInterval(timer);
      live?.clear();
      live = undefined;
    },
  };
}

function record(state: RunState, progress: Progress): void {
  if (progress.type === 'status') state.status = progress.message;
  else if (progress.type === 'run-started') state.total = progress.cases;
  else if (progress.type === 'trial-started') {
    state.running.set(progress.trial.name, {
      label: progress.trial.label,
      startedAt: Date.now(),
      activity: '',
    });
  } else if (progress.type === 'event') {
    const trial = state.running.get(progress.trial.name);
    if (trial) trial.activity = formatEvent(progress.event);
  } else if (progress.type === 'trial-finished') {
    state.running.delete(progress.trial.name);
    for (const cost of costsOf(progress.result)) {
      state.cost = cost === null || state.cost === null ? null : state.cost + cost;
    }
  } else if (progress.type === 'case-finished') {
    state.finished += 1;
    if (progress.result.status === 'failed' || progress.result.status === 'error') state.failed += 1;
  }
}

function costsOf(trial: TrialResult): (number | null)[] {
  return [trial, trial.judgeUsage, trial.userUsage].flatMap((usage) => (usage ? [usage.cost] : []));
}

/** The line that stays in the log, if this update leaves one. */
function lineOf(
  progress: Progress,
  state: RunState,
  palette: Palette,
  { verbose, live }: { verbose: boolean; live: boolean },
): string | undefined {
  if (progress.type === 'warning') return `${palette.yellow('Warning:')} ${logSafe(progress.message)}`;
  if (progress.type === 'loaded') return loadedLines(progress, palette);
  const quiet = live && !verbose;
  if (progress.type === 'status') return quiet ? undefined : logSafe(progress.message);
  if (progress.type === 'run-started') return quiet ? undefined : `Running ${plural(progress.cases, 'case')}`;
  if (progress.type === 'case-finished') {
    return quiet && progress.result.status === 'passed'
      ? undefined
      : caseLine(progress.result, state, palette);
  }
  if (!verbose) return undefined;
  const trial = palette.dim(`${oneLine(progress.trial.label, 80)} |`);
  if (progress.type === 'trial-started') return `${trial} started`;
  if (progress.type === 'event') return `${trial} ${formatEvent(progress.event, 200)}`;
  if (progress.type === 'trial-finished') {
    return `${trial} ${progress.result.status} in ${formatDuration(progress.result.durationMs)}`;
  }
  const { violation, evaluator } = progress;
  const paint = violation.severity === 'error' ? palette.red : palette.yellow;
  return `${trial} ${paint(violation.severity.padEnd(8))} ${oneLine(describeFinding({ ...violation, evaluator }))}`;
}

function loadedLines({ models, loaded, subfolder }: Progress & { type: 'loaded' }, palette: Palette): string {
  const rows = [{ title: models.length > 1 ? 'Models' : 'Model', names: models }, ...loadedRows(loaded)];
  if (subfolder)
    rows.push({
      title: 'Workspace',
      names: [`the whole repository, so paths in permissions start with ${subfolder}/`],
    });
  return rows
    .map(
      ({ title, names }) =>
        `${palette.dim(`${title}:`.padEnd(12))} ${names.map((name) => oneLine(name, 200)).join(', ') || 'none'}`,
    )
    .join('\n');
}

function caseLine(result: CaseResult, { finished, total }: RunState, palette: Palette): string {
  const figures = [
    result.score !== null && `score ${formatScore(result.score)}`,
    result.reused ? 'reused' : result.trials.length > 0 && formatDuration(result.durationMs),
    result.model !== undefined && oneLine(result.model, 80),
    result.variant !== undefined && `variant ${oneLine(result.variant, 80)}`,
  ].filter(Boolean);
  const headline = headlineOf(result);
  return [
    palette.dim(`[${finished}/${Math.max(total, finished)}]`),
    outcomeMark(palette, outcomeOf(result)),
    oneLine(result.id, 200),
    figures.length > 0 && palette.dim(`(${figures.join(', ')})`),
    headline !== undefined && result.status !== 'passed' && oneLine(headline, 200),
  ]
    .filter(Boolean)
    .join(' ');
}

function frameOf(state: RunState, columns: number, palette: Palette): string {
  const now = Date.now();
  const width = Math.max(20, columns - 4);
  const seconds = (since: number): string =>
    formatDuration(Math.max(1000, now - since)).replace(/\.\ds/, 's');
  const figures = [
    state.total > 0 ? `${state.finished}/${plural(state.total, 'case')}` : state.status,
    state.failed > 0 && `${state.failed} failed`,
    seconds(state.startedAt),
    state.total > 0 && `cost ${formatCost(state.cost)}`,
    state.total > 0 && state.running.size === 0 && state.finished === 0 && state.status,
  ];
  const spinner = palette.cyan(SPINNER[Math.floor(now / FRAME_MS) % SPINNER.length]);
  const running = [...state.running.values()].slice(0, MAX_RUNNING_LINES);
  const hidden = state.running.size - running.length;
  return [
    `${spinner} ${oneLine(figures.filter(Boolean).join(' · '), width)}`,
    ...running.map(({ label, startedAt, activity }) => {
      const parts = [oneLine(label, 50), seconds(startedAt), activity].filter(Boolean);
      return `  ${palette.dim(oneLine(parts.join(' · '), width))}`;
    }),
    ...(hidden > 0 ? [palette.dim(`  and ${hidden} more`)] : []),
  ].join('\n');
}
