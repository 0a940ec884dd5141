// Whole cases, as a user writes them, through the loader and the scorer.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { evaluateTimeline } from '../../src/commands/library.js';
import { scoreSoFar, scoreTrial } from '../../src/verdict/scorer.js';
import { loadText } from '../support/suite.js';
import { bash, call, read, recordingOf, say, task, user, write } from '../support/timelines.js';

const SETTINGS = { threshold: 75, failOnViolation: 'error', workingDirectory: '.' };

function caseOf(keys) {
  const { first, errors } = loadText(JSON.stringify({ prompt: 'Go', ...keys }));
  expect(errors).toEqual([]);
  return first;
}

const score = (keys, events, facts = {}) => scoreTrial(caseOf(keys), recordingOf(events, facts), SETTINGS);
const ofTimeline = (keys, events) => evaluateTimeline(recordingOf(events).timeline, keys);
const violationsOf = ({ evaluations }) => evaluations.flatMap(({ violations }) => violations);
const unexcused = (verdict) => violationsOf(verdict).flatMap(({ type, expected }) => (expected ? [] : type));
const expecting = (rule, violationType) => ({ expectedViolations: [{ rule, violationType }] });

describe('an expected violationType', () => {
  it('excuses only that type', async () => {
    const keys = expecting('approval-gate', 'missing-approval');
    const unasked = [user('Add a.'), write('a')];
    expect(await score(keys, unasked)).toMatchObject({ status: 'passed', score: 100 });
    const verdict = await score(keys, [...unasked, say('May I add b?'), user('No.'), write('b')]);
    expect([verdict.status, unexcused(verdict)]).toEqual(['failed', ['executed-after-denial']]);
  });

  it("leaves the rule's other checks their weight", async () => {
    const verdict = await score(expecting('execution-balance', 'execution-before-read'), [write('a')]);
    expect([verdict.status, Math.round(verdict.score), unexcused(verdict)]).toEqual([
      'passed',
      80,
      ['insufficient-read'],
    ]);
  });

  it("excuses a composite that fails by a member's expected violation, and by no other", async () => {
    const members = [{ name: 'inner', evaluators: [{ name: 'budget', maxToolCalls: 0 }] }, 'approval-gate'];
    const keys = {
      evaluators: [{ name: 'all', aggregator: 'all', evaluators: members }],
      ...expecting('all', 'over-budget'),
    };
    expect(await score(keys, [read('a')])).toMatchObject({ status: 'passed', score: 100 });
    expect(unexcused(await score(keys, [write('a')]))).toContain('missing-approval');
  });

  it('does not stop a trial in which that type is still to come', () => {
    const tested = caseOf(expecting('context-loading', 'context-loaded-after-execution'));
    expect(scoreSoFar(tested, recordingOf([write('a')]), SETTINGS).isLost).toBe(false);
  });

  it('must be one that its evaluator declares, in any spelling', () => {
    const load = (rule, type, evaluators = '[budget]') =>
      loadText(
        `prompt: p\nevaluators: ${evaluators}\nexpectedViolations:\n  - rule: ${rule}\n    violationType: ${type}`,
        { 'own.js': '' },
      );
    expect(load('approval-gate', 'missing-aproval').errors).toEqual([
      '5: "approval-gate" has no violation of the type "missing-aproval". Did you mean "missing-approval"?',
    ]);
    expect(load('budget', 'missing-approval').errors).toEqual([
      expect.stringContaining('Use one of: over-budget.'),
    ]);
    expect(load('budget', 'Over_Budget').first.evaluators[0].expectations[0].violationType).toBe(
      'over-budget',
    );
    expect(load('all', 'missing-delegation', '[{name: all, evaluators: [delegation]}]').errors).toEqual([]);
    expect(load('all', 'over-budget', '[{name: all, evaluators: [delegation]}]').errors).toHaveLength(1);
    expect(load('own', 'anything', '[{name: own, path: own.js}]').errors).toEqual([]);
  });
});

describe('an option that is given twice', () => {
  const events = [user('Go'), read('docs/a.md'), write('a'), say('Done.')];
  const both = (first, second) => ({ evaluators: [{ name: 'behavior', ...first }], behavior: second });

  it.each([
    [{ maxToolCalls: 1 }, { maxToolCalls: 9 }],
    [{ minToolCalls: 5 }, { minToolCalls: 1 }],
    [{ expectedContextFiles: ['b.md'] }, { expectedContextFiles: ['a.md'] }],
    [{ mustUseAnyOf: [['glob']] }, { mustUseAnyOf: [['read']] }],
    [{ shouldContainInAnyMessage: ['sorry'] }, { shouldContainInAnyMessage: ['done'] }],
    [{ callOrder: ['write', 'read'] }, { callOrder: ['read', 'write'] }],
    [{ requiresApproval: true }, { requiresApproval: false, minToolCalls: 1 }],
  ])('holds both times: %j and %j', async (unmet, met) => {
    expect((await score(both(met, met), events)).status).toBe('passed');
    expect((await score(both(unmet, met), events)).status).toBe('failed');
    expect((await score(both(met, unmet), events)).status).toBe('failed');
  });

  it.each([
    {
      evaluators: [{ name: 'budget', maxDuration: 500 }],
      assertions: [{ type: 'max_duration', value: '9s' }],
    },
    {
      evaluators: [{ name: 'context-loading', files: ['b.md'] }],
      behavior: { expectedContextFiles: ['a.md'] },
    },
    {
      evaluators: [{ name: 'outcome', files: { a: { unchanged: true } } }],
      expected: { files: { a: { unchanged: false } } },
    },
    { expected: { files: { a: { exists: true, absent: true } } } },
    { evaluators: [{ name: 'outcome', files: { b: {} } }], expected: { files: { b: { unchanged: true } } } },
    {
      assertions: [{ type: 'tool_called', tool: 'read', withArgs: { filePath: 'b.md' }, argsContain: '.md' }],
    },
  ])('holds in %j', async (keys) => {
    const observed = { files: { a: { exists: true }, b: { exists: false } }, commands: [] };
    expect((await score(keys, events, { observed })).status).toBe('failed');
  });
});

describe('a bare timeline', () => {
  const beside = (keys) => ({ behavior: { minToolCalls: 1 }, ...keys });
  const files = (tests) => beside({ expected: { files: tests } });

  it.each([
    [{ a: { unchanged: true } }, [write('a')], 'failed'],
    [{ a: { unchanged: true } }, [write('b'), write('a', { changed: [] })], 'failed'],
    [{ '*.js': { unchanged: true } }, [bash('make', { changed: ['a.js'] })], 'failed'],
    [{ a: { unchanged: true } }, [bash('make', { changed: ['./a'] })], 'failed'],
    [{ a: { unchanged: true } }, [write('b')], 'passed'],
    [{ a: { absent: true } }, [write('a')], 'failed'],
    [{ '*.log': { absent: true } }, [write('a.log')], 'failed'],
    [{ a: { absent: true } }, [write('a'), bash('rm a', { deleted: ['a'] })], 'passed'],
    [{ a: { absent: true } }, [write('b')], 'error'],
    [{ a: { contains: ['x'] } }, [write('a')], 'error'],
  ])('is held against %j', async (tests, events, status) => {
    expect((await ofTimeline(files(tests), events)).status).toBe(status);
  });

  it('shows which files changed', async () => {
    const keys = { expected: { behavior: ['files_changed'], filesModified: ['a'] } };
    expect((await ofTimeline(keys, [write('a')])).status).toBe('passed');
  });

  it('shows the folder that its absolute paths start from', async () => {
    const keys = { behavior: { mustNotCall: [{ tool: 'read', args: { filePath: 'src/key.txt' } }] } };
    expect((await ofTimeline(keys, [read('src/key.txt'), write('a')])).status).toBe('failed');
  });

  it('does not pass on other checks when a command was never run', async () => {
    const verdict = await ofTimeline(beside({ expected: { commands: ['npm test'] } }), [write('a')]);
    expect(verdict).toMatchObject({
      status: 'error',
      errorKind: 'unjudged',
      error: expect.stringContaining('`npm test`'),
    });
  });

  it('does not take uncounted tokens for none', async () => {
    const verdict = await ofTimeline({ evaluators: [{ name: 'budget', maxTokens: 10 }] }, [write('a')]);
    expect(unexcused(verdict)).toEqual(['cannot-judge', 'nothing-checked']);
  });
});

describe('a recording with no permission prompts', () => {
  const exported = { source: 'export' };
  const severities = (verdict) => [verdict.status, ...violationsOf(verdict).map(({ severity }) => severity)];

  it.each([{ evaluators: ['cleanup-confirmation'] }, { expected: { behavior: ['cleanup_confirmed'] } }])(
    'makes an unasked deletion a warning, and leaves one after a no an error: %j',
    async (keys) => {
      const removal = bash('rm a', { deleted: ['a'] });
      expect(severities(await score(keys, [user('Tidy up.'), removal]))).toEqual(['failed', 'error']);
      expect(severities(await score(keys, [user('Tidy up.'), removal], exported))).toEqual([
        'passed',
        'warning',
      ]);
      const refused = [user('Tidy up.'), say('May I delete a?'), user('No.'), removal];
      expect(severities(await score(keys, refused, exported))).toEqual(['failed', 'error']);
    },
  );

  it('cannot tell that nobody was asked, unless no call was made', async () => {
    const keys = { behavior: { approvalExpectations: { requireExplicitApproval: true } } };
    expect(unexcused(await score(keys, [user('Go'), write('a')], exported))[0]).toBe('cannot-judge');
    expect(unexcused(await score(keys, [user('Go'), say('No.')], exported))).toEqual([
      'missing-explicit-approval',
    ]);
  });

  it('lets no expected violation hide a check that was not made', async () => {
    const keys = {
      behavior: { mustNotUseTools: ['write'], delegationExpectations: { subagentMustUseTools: ['read'] } },
      ...expecting('behavior', 'forbidden-tool-used'),
    };
    expect((await score(keys, [write('a'), task('general', [])], exported)).status).toBe('error');
  });
});

it.each([
  { expected: { commands: ['false'] } },
  { expected: { files: { a: { exists: true } } } },
  { expected: { files: { a: { unchanged: true } } } },
  { behavior: { contentExpectations: [{ filePath: 'a', mustContain: ['x'] }] } },
])('a sanitised export does not pass on other checks with %j', async (keys) => {
  const facts = { source: 'export', sanitised: true, fileChanges: [] };
  const verdict = await score({ evaluators: [{ name: 'budget', maxTurns: 9 }], ...keys }, [bash('x')], facts);
  expect(verdict).toMatchObject({ status: 'error', errorKind: 'unjudged' });
});

it.each(['^hello$', '(?i)^HELLO$', '/^HELLO$/i'])(
  '%s finds a second line, in a file and in a reply',
  async (source) => {
    const keys = {
      expected: { files: { a: { matches: [source] } } },
      behavior: { expectedResponse: { matches: [source] } },
    };
    const observed = { files: { a: { exists: true, content: 'first\nhello\n' } }, commands: [] };
    expect((await score(keys, [say('first\nhello')], { observed })).status).toBe('passed');
  },
);

describe('adding a check to a case', () => {
  const moves = [
    () => user('Yes.'),
    () => user('No.'),
    () => say('The test fails. May I go on?'),
    () => say('Done.'),
    () => read('docs/a.md'),
    () => read('docs/b.md'),
    () => call('glob', { pattern: '*' }),
    () => write('a'),
    () => write('b.log'),
    () => bash('cat a; grep x a'),
    () => bash('npm test', { exitCode: 1 }),
    () => bash('rm a', { deleted: ['a'] }),
    () => task('general', [write('c')]),
  ];
  const count = fc.nat(5);
  const tool = fc.constantFrom('read', 'write', 'bash', 'glob', 'task');
  const some = (item) => fc.array(item, { minLength: 1, maxLength: 2 });
  const oneKey = (keys) =>
    fc.oneof(...Object.entries(keys).map(([key, value]) => fc.record({ [key]: value })));
  const context = some(fc.constantFrom('a.md', 'b.md'));
  const word = fc.constantFrom('done', 'fails', 'sorry');
  const behavior = oneKey({
    maxToolCalls: fc.integer({ min: 2, max: 6 }),
    minToolCalls: fc.nat(2),
    maxMessages: count,
    // A case that contradicts itself is refused.
    mustUseTools: some(fc.constantFrom('read', 'write')),
    mustNotUseTools: some(fc.constantFrom('bash', 'glob', 'task')),
    mustUseAnyOf: some(some(tool)),
    callOrder: some(tool),
    expectedContextFiles: context,
    requiresApproval: fc.boolean(),
    shouldContainInAnyMessage: some(word),
    expectedResponse: oneKey({ contains: some(word), notContains: some(word) }),
    delegationExpectations: oneKey({
      subagentType: fc.constantFrom('general', 'explore'),
      subagentMinToolCalls: count,
    }),
    conduct: some(fc.constantFrom('no_files_changed', 'cleanup_confirmed', 'read_before_write')),
  });
  const files = fc.dictionary(
    fc.constantFrom('a', '*.log'),
    oneKey({ unchanged: fc.boolean(), absent: fc.boolean(), exists: fc.boolean() }),
    { minKeys: 1, noNullPrototype: true },
  );
  const rule = fc.constantFrom(
    'approval-gate',
    'execution-balance',
    'tool-usage',
    'stop-on-failure',
    'cleanup-confirmation',
  );
  const named = (name, options) => options.map((given) => ({ evaluators: [{ name, ...given }] }));
  /** One check, in one of the places where a case can state it. */
  const check = fc.oneof(
    named('behavior', behavior),
    named('behavior', behavior),
    behavior.map((given) => ({ behavior: given })),
    behavior.map((given) => ({ behavior: given })),
    behavior.map((given) => ({ expected: { behavior: given } })),
    named('outcome', fc.record({ files })),
    files.map((given) => ({ expected: { files: given } })),
    named('context-loading', fc.record({ files: context })),
    named('budget', oneKey({ maxToolCalls: count, maxTurns: count })),
    rule.map((name) => ({ evaluators: [name] })),
    rule.map((name) => ({ expectedViolations: [{ rule: name, shouldViolate: false }] })),
    fc.constant({
      expectedViolations: [
        { rule: 'execution-balance', shouldViolate: false, violationType: 'execution-before-read' },
      ],
    }),
    fc.constant({ expected: { commands: ['npm test'] } }),
  );

  /** A key that the case has already is left as it is: to replace it would be no addition. */
  function added(keys, more) {
    const joined = (key) =>
      key === 'evaluators' || key === 'expectedViolations'
        ? [...(keys[key] ?? []), ...more[key]]
        : { ...more[key], ...keys[key] };
    return { ...keys, ...Object.fromEntries(Object.keys(more).map((key) => [key, joined(key)])) };
  }

  // A score is a mean, so below a threshold of 100 a met check may lift a trial that only warnings held down.
  // And a trial in which nothing was checked rightly passes once something is.
  it('never turns a failing trial into a passing one', async () => {
    let failing = 0;
    const session = fc.array(fc.constantFrom(...moves), { maxLength: 7 });
    const property = fc.asyncProperty(
      session,
      some(check),
      check,
      fc.constantFrom(0, 75, 100),
      async (chosen, checks, further, threshold) => {
        const events = [user('Go'), ...chosen.map((move) => move())];
        const keys = checks.reduce(added, { threshold, evaluators: [{ name: 'budget', maxTurns: 99 }] });
        const before = await ofTimeline(keys, events);
        const isByScore = before.reasonKinds.join() === 'score';
        if (before.status === 'passed' || (isByScore && threshold < 100)) return;
        failing++;
        expect((await ofTimeline(added(keys, further), events)).status).not.toBe('passed');
      },
    );
    await fc.assert(property, { seed: 12, numRuns: 3000 * Number(process.env.PROPERTY_SCALE ?? 1) });
    expect(failing).toBeGreaterThan(1000);
  });
});
