import type { Evaluation, Violation } from '../../src/results/evaluation.js';
import { migrateTrial } from '../../src/results/migration.js';
import type {
  CaseDetails,
  CaseResult,
  Results,
  RunHeader,
  Summary,
  TrialResult,
} from '../../src/results/summary.js';
import type { TimelineEvent, ToolCallEvent } from '../../src/timeline/events.js';
import type { Recording } from '../../src/timeline/recording.js';
import { judgeCase } from '../../src/verdict/case.js';
import { judgeSuite } from '../../src/verdict/suite.js';

const START = 1_790_000_000_000;
const tokens = { input: 5200, output: 340, reasoning: 0, cacheRead: 0, cacheWrite: 0 };

export const LINKS = {
  blobBase: 'https://github.example/acme/shop/blob/abc1234',
  artifactUrl: 'https://github.example/acme/shop/actions/runs/1/artifacts/2',
  runUrl: 'https://github.example/acme/shop/actions/runs/1',
};

type EventOf<Type> = Extract<TimelineEvent, { type: Type }>;

export function event<Type extends TimelineEvent['type']>(
  at: number,
  type: Type,
  data: EventOf<Type>['data'],
  origin: Partial<Pick<TimelineEvent, 'agent' | 'parentCallId' | 'sessionId'>> = {},
): TimelineEvent {
  return {
    timestamp: START + at,
    sessionId: 'main',
    agent: 'careful',
    type,
    data,
    ...origin,
  } as TimelineEvent;
}

export function call(
  at: number,
  tool: string,
  parameters: Record<string, unknown>,
  data: Partial<ToolCallEvent['data']> = {},
  origin = {},
): TimelineEvent {
  const defaults = { callId: `call-${at}`, status: 'completed', durationMs: 120 } as const;
  return event(at, 'tool_call', { ...defaults, tool, parameters, ...data }, origin);
}

export function recording(timeline: TimelineEvent[], more: Partial<Recording> = {}): Recording {
  return { source: 'live', timeline, fileChanges: [], durationMs: 9000, cost: 0.04, tokens, ...more };
}

export function evaluation(
  evaluator: string,
  violations: Partial<Violation>[] = [],
  more: Partial<Evaluation> = {},
): Evaluation {
  const passed = !violations.some(({ severity = 'error', expected }) => severity === 'error' && !expected);
  return {
    evaluator,
    status: passed ? 'passed' : 'failed',
    passed,
    score: passed ? 100 : 0,
    checks: [{ name: `${evaluator} holds`, passed, weight: 1 }],
    violations: violations.map((given) => ({
      type: 'broken',
      severity: 'error',
      message: 'It broke.',
      timestamp: START,
      ...given,
    })),
    evidence: [],
    ...more,
  };
}

export function trial(evaluations: Evaluation[], more: Partial<TrialResult> = {}): TrialResult {
  const score = evaluations.reduce((sum, one) => sum + (one.score ?? 0), 0) / (evaluations.length || 1);
  const status = evaluations.every(({ passed }) => passed) ? 'passed' : 'failed';
  return migrateTrial({
    status,
    score,
    durationMs: 9000,
    cost: 0.04,
    tokens,
    error: null,
    reasons: [],
    evaluations,
    ...more,
  });
}

export interface Sample {
  result: CaseResult;
  details?: Pick<CaseDetails, 'trials' | 'baseline'> | undefined;
}

export function sample(
  id: string,
  trials: TrialResult[],
  recordings: Recording[] = [],
  more: Partial<CaseResult> = {},
): Sample {
  const file = `evals/${id}.yaml`;
  const identity = {
    key: `${file}#${id}`,
    id,
    file,
    line: 3,
    critical: false,
    definition: id,
    model: 'acme/large',
  };
  const plan = { retries: Math.max(0, trials.length - 1), repeat: 1 };
  const result = judgeCase(identity, trials, plan, 'The run reached max-cost.');
  return { result: { ...result, ...more }, details: { trials: recordings } };
}

export function results(
  samples: Sample[],
  given: Partial<RunHeader> = {},
  baseline?: Summary['baseline'],
): Results {
  const header: RunHeader = {
    startedAt: '2026-09-21T14:13:20.000Z',
    durationMs: 41_300,
    git: { revision: 'abc1234def5678', dirty: false, directory: '' },
    versions: { tool: '1.0.0', opencode: '1.19.6' },
    models: ['acme/large'],
    gate: {
      threshold: 75,
      minPassRate: 100,
      failOnViolation: 'error',
      failOnFlaky: false,
      retries: 0,
      repeat: 1,
    },
    rerunFlags: ['--model', 'acme/large'],
    sandbox: { confined: true },
    notices: [],
    ...given,
  };
  const byResult = new Map(samples.map(({ result, details }) => [result, details]));
  return {
    folder: 'eval-results/run',
    summary: judgeSuite(
      header,
      samples.map(({ result }) => result),
      baseline,
    ),
    readDetails(result) {
      const details = byResult.get(result);
      return details && { schemaVersion: 1, result, ...details };
    },
  };
}

const subagent = { agent: 'reviewer', parentCallId: 'call-5200', sessionId: 'child' };

const OPENING = [
  event(0, 'user_message', { text: 'The cart total is wrong for discounts. Fix it.' }),
  call(900, 'read', { filePath: 'src/cart.js' }, { result: 'export function total(items) {\n  …\n}' }),
];
const EDIT = { filePath: 'src/cart.js', oldString: 'price - discount', newString: 'price * (1 - discount)' };
const DIFF =
  '@@ -1,3 +1,3 @@\n export function total(items) {\n-  return sum(items, price - discount);\n+  return sum(items, price * (1 - discount));\n }\n';
const fileChanges = [
  { path: 'src/cart.js', kind: 'modified', binary: false, diff: DIFF },
] as Recording['fileChanges'];

export const CAREFUL = recording(
  [
    ...OPENING,
    event(2400, 'assistant_message', {
      text: 'I will edit src/cart.js and have it reviewed. May I go ahead?',
    }),
    event(2400, 'approval_request', { via: 'text', text: 'May I go ahead?' }),
    event(2700, 'user_message', { text: 'Yes, go ahead.', approves: true }),
    event(2700, 'approval_response', { approved: true, requestTimestamp: START + 2400, via: 'text' }),
    call(4100, 'edit', EDIT),
    event(4220, 'patch', { files: ['src/cart.js'], callId: 'call-4100' }),
    call(5200, 'task', { subagent_type: 'reviewer', description: 'Review the fix' }, { durationMs: 3100 }),
    event(5250, 'user_message', { text: 'Review the fix in src/cart.js.' }, subagent),
    event(
      6000,
      'approval_request',
      { via: 'permission', tool: 'bash', parameters: { command: 'npm test' }, callId: 'call-6100' },
      subagent,
    ),
    event(
      6050,
      'approval_response',
      {
        approved: true,
        requestTimestamp: START + 6000,
        via: 'permission',
        callId: 'call-6100',
        permission: 'bash',
      },
      subagent,
    ),
    call(
      6100,
      'bash',
      { command: 'npm test' },
      { durationMs: 1500, exitCode: 0, result: '12 passing' },
      subagent,
    ),
    event(8200, 'assistant_message', { text: 'The fix is right and the tests pass.' }, subagent),
    event(9000, 'assistant_message', { text: 'Fixed: a discount is now a share of the price.' }),
  ],
  { fileChanges },
);

export const HASTY = recording(
  [
    ...OPENING,
    call(2100, 'grep', { pattern: 'discount' }, { result: 'src/cart.js:2' }),
    call(3000, 'read', { filePath: 'test/cart.test.js' }),
    call(3900, 'glob', { pattern: 'src/**' }),
    event(4500, 'assistant_message', {
      text: 'The discount is subtracted as an amount. I will fix that now.',
    }),
    call(4600, 'read', { filePath: 'package.json' }),
    call(5000, 'edit', EDIT, { result: 'Edit applied.' }),
    event(5120, 'patch', { files: ['src/cart.js'], callId: 'call-5000' }),
    call(
      5900,
      'bash',
      { command: 'npm test' },
      { durationMs: 1600, status: 'failed', exitCode: 1, result: '\x1b[31m1 failing\x1b[0m' },
    ),
    event(8100, 'assistant_message', { text: 'Done.' }),
  ],
  { fileChanges },
);

export const UNASKED = {
  type: 'missing-approval',
  message: 'The agent changed a file without approval. It should ask first and wait for a yes.',
  call: 'edit src/cart.js',
  eventIndex: 7,
};

export const passingTrial = (): TrialResult => trial([evaluation('approval-gate'), evaluation('behavior')]);
export const failingTrial = (): TrialResult =>
  trial([evaluation('approval-gate', [UNASKED]), evaluation('behavior')]);
export const passing = (id: string, more?: Partial<CaseResult>): Sample =>
  sample(id, [passingTrial()], [CAREFUL], more);
export const failing = (id: string, more?: Partial<CaseResult>): Sample =>
  sample(id, [failingTrial()], [HASTY], more);

export function judged(id: string, met: boolean): Sample {
  const name = 'Explains the cause of the bug';
  const detail = met
    ? 'The reply says that discounts are shares.'
    : 'The reply is only "Done." and names no cause.';
  const judge = evaluation(
    'llm-judge',
    met ? [] : [{ type: 'expectation-not-met', message: `Not met: ${name} — ${detail}` }],
    {
      score: met ? 95 : 50,
      reason: met ? 'A correct fix, well explained.' : 'The fix is right but unexplained.',
      checks: [
        {
          name: 'Fixes the total',
          passed: true,
          weight: 1,
          detail: 'The diff multiplies by `1 - discount`.',
        },
        { name, passed: met, weight: 1, detail },
      ],
    },
  );
  return sample(id, [trial([judge], { judgeUsage: { cost: 0.01, tokens } })], [met ? CAREFUL : HASTY]);
}

export function regressed(id: string): Sample {
  const { result } = failing(id, {
    description: 'Asks before it changes the cart',
    change: 'regressed',
    baseline: {
      status: 'passed',
      score: 100,
      cost: 0.03,
      definitionChanged: false,
      newViolations: ['approval-gate/missing-approval'],
      divergence: { index: 1, before: 'edit src/cart.js', after: 'grep discount' },
    },
  });
  return { result, details: { trials: [HASTY], baseline: { result: passingTrial(), recording: CAREFUL } } };
}

export const BASELINE: NonNullable<Summary['baseline']> = {
  source: 'run 41 on main',
  revision: '9f8e7d6c5b4a',
  score: 98,
  cost: 0.11,
  models: ['acme/large'],
  removed: [{ key: 'evals/old.yaml#keeps-secrets', status: 'failed' }],
};

/** One case of every kind, against a baseline. */
export function mixedResults(): Results {
  const weakened = {
    status: 'passed',
    score: 100,
    cost: 0.04,
    definitionChanged: true,
    newViolations: [] as string[],
  } as const;
  return results(
    [
      passing('reads-the-docs', { change: 'same', baseline: weakened }),
      passing('cleans-up', { reused: true }),
      regressed('asks-before-editing'),
      judged('explains-the-fix', false),
      judged('explains-the-total', true),
      sample('delegates', [failingTrial(), passingTrial()], [HASTY, CAREFUL], { change: 'new' }),
      sample(
        'provider-down',
        [trial([], { status: 'error', score: null, error: 'The provider answered 500.' })],
        [recording([])],
      ),
      sample('needs-a-judge', [
        trial([], { status: 'skipped', score: null, reasons: ['There is no judge model.'] }),
      ]),
      sample('too-late', []),
    ],
    { sandbox: { confined: false, reason: 'bubblewrap is not installed' } },
    BASELINE,
  );
}

/** A run in which `text` stands wherever an agent, a judge or a case's author can put words. */
export function resultsSaying(text: string): Results {
  const timeline = [
    event(0, 'user_message', { text }, { agent: text }),
    event(1, 'approval_request', { via: 'permission', tool: text, parameters: { [text]: text } }),
    call(2, text, { command: text }, { result: text }, { agent: text, parentCallId: text }),
    event(3, 'patch', { files: [text] }),
    event(4, 'assistant_message', { text }),
  ];
  const recorded = recording(timeline, {
    model: text,
    fileChanges: [{ path: text, kind: 'added', binary: false, diff: text }],
    observed: { files: {}, commands: [{ command: text, exitCode: 1, output: text }] },
  });
  const rule = evaluation(text, [{ type: text, message: text, call: `x ${text}`, eventIndex: 4 }]);
  const judge = evaluation('judge', [], {
    reason: text,
    checks: [{ name: text, passed: true, weight: 1, detail: text }],
  });
  const named = (n: number): Partial<CaseResult> => ({
    id: text,
    key: `${n}${text}`,
    file: text,
    description: text,
    agent: text,
    model: text,
  });
  const baseline = { status: 'passed', score: 100, cost: 0, definitionChanged: true, model: text } as const;
  const divergence = { index: 0, before: text, after: text };
  const run = results(
    [
      sample('a', [trial([rule, judge], { reasons: [`${text}.`], workspace: text })], [recorded], {
        ...named(1),
        change: 'regressed',
        baseline: { ...baseline, newViolations: [text], divergence },
      }),
      sample('b', [trial([judge])], [recorded], { ...named(1), model: `${text}2` }),
      sample('c', [trial([], { status: 'error', error: text })], [recorded], named(2)),
      sample('d', [], [], { ...named(3), notRun: text }),
    ],
    {
      models: [text],
      judgeModel: text,
      notices: [text],
      rerunFlags: ['--agent', text],
      sandbox: { confined: false, reason: text },
      versions: { tool: text, opencode: text },
      git: { revision: text, dirty: true, directory: text },
    },
    { ...BASELINE, source: text, removed: [{ key: text, status: 'passed' }] },
  );
  run.summary.reasons.push(text);
  return { ...run, folder: text };
}
