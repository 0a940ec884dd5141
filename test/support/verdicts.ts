import type { CaseResult, GateSettings, RunHeader, TrialResult } from '../../src/results/summary.js';
import type { Recording } from '../../src/timeline/recording.js';
import { type CaseIdentity, judgeCase } from '../../src/verdict/case.js';

const tokens = { input: 100, output: 10, reasoning: 0, cacheRead: 0, cacheWrite: 0 };
const STATUSES = { P: 'passed', F: 'failed', E: 'error', S: 'skipped' } as const;
const SCORES = { P: 100, F: 0, E: null, S: null };

export const GATE: GateSettings = {
  threshold: 75,
  minPassRate: 100,
  failOnViolation: 'error',
  failOnFlaky: false,
  retries: 0,
  repeat: 1,
};

/** One letter a trial: Passed, Failed, Error, Skipped. */
export function trialsOf(letters: string): TrialResult[] {
  return [...letters].map((letter) => {
    const violation = {
      type: 'missing-approval',
      severity: 'error',
      message: 'Wrote unasked.',
      timestamp: 1,
    } as const;
    const evaluation = {
      evaluator: 'approval-gate',
      status: STATUSES[letter],
      passed: letter === 'P',
      score: SCORES[letter],
      checks: [],
      violations: letter === 'F' ? [violation] : [],
      evidence: [],
    };
    const error = letter === 'E' ? 'The provider answered 500.' : null;
    const { status, score } = evaluation;
    return {
      status,
      score,
      durationMs: 1000,
      cost: 0.25,
      tokens,
      error,
      ...(error && { errorKind: 'session' }),
      reasons: [],
      reasonKinds: [],
      evaluations: [evaluation],
    };
  });
}

export function caseOf(
  id: string,
  letters: string,
  { retries = 0, repeat = 1, ...rest }: Partial<CaseResult & GateSettings> = {},
): CaseResult {
  const file = rest.file ?? `evals/${id}.yaml`;
  const identity: CaseIdentity = {
    key: `${file}#${id}`,
    id,
    file,
    line: 1,
    critical: false,
    definition: id,
    ...rest,
  };
  return { ...judgeCase(identity, trialsOf(letters), { retries, repeat }), ...rest };
}

export function headerOf(gate: Partial<GateSettings> = {}, rest: Partial<RunHeader> = {}): RunHeader {
  return {
    startedAt: '2026-01-01T00:00:00.000Z',
    durationMs: 1000,
    git: { revision: 'a'.repeat(40), dirty: false, directory: '' },
    versions: { tool: '1.0.0', opencode: '1.19.6' },
    models: ['lab/agent'],
    gate: { ...GATE, ...gate },
    rerunFlags: [],
    notices: [],
    ...rest,
  };
}

/** Each call is a tool and a file of the workspace, such as `read a.js`. */
export function recordingOf(calls: string[] = [], directory = '/workspace'): Recording {
  const timeline = calls.map((call, index) => {
    const [tool, file] = call.split(' ');
    const parameters = { filePath: `${directory}/${file}` };
    const data = { callId: `call-${index}`, tool, parameters, status: 'completed' } as const;
    return { type: 'tool_call', timestamp: index, sessionId: 'main', data } as const;
  });
  return { source: 'live', timeline, fileChanges: [], directory, durationMs: 1000, cost: 0.25, tokens };
}
