import { describe, expect, it } from 'vitest';
import { neededObservations } from '../../src/evaluators/lookup.js';
import { bash, judge, specOf, user, verdictOf, write } from '../support/timelines.js';

describe('outcome', () => {
  const observed = {
    files: {
      'a.js': { exists: true, content: 'one\r\ntwo\r\n' },
      'b.js': { exists: false },
      'big.log': { exists: true, content: 'start', truncated: true },
    },
    commands: [
      { command: 'good', exitCode: 0, output: '' },
      { command: 'bad', exitCode: 1, output: 'Error: no\n  at x' },
      { command: 'slow', exitCode: null, output: '' },
    ],
  };
  const run = (options: object) => judge('outcome', [write('a.js')], options, { observed });

  it.each([
    ['a.js', {}, true],
    ['a.js', { contains: ['one\ntwo'], notContains: ['three'], matches: ['^two$'], unchanged: false }, true],
    ['a.js', { contains: ['One'] }, false],
    ['a.js', { absent: true }, false],
    ['a.js', { unchanged: true }, false],
    ['b.js', {}, false],
    ['b.js', { absent: true }, true],
    ['b.js', { exists: false, unchanged: true }, true],
    ['b.js', { notContains: ['x'] }, false],
    ['big.log', { contains: ['start'] }, true],
    ['big.log', { notContains: ['secret'] }, false],
  ])('%s %j holds: %s', (path, expected, holds) => {
    expect(run({ files: { [path]: expected } }).status).toBe(holds ? 'passed' : 'failed');
  });

  it('points at the call that last changed the file', () => {
    expect(run({ files: { 'a.js': { absent: true } } }).violations).toMatchObject([
      { type: 'file-mismatch', call: 'write a.js' },
    ]);
  });

  it('needs each command to exit 0', () => {
    expect(run({ commands: ['good', 'bad', 'slow'] }).violations).toMatchObject([
      { type: 'command-failed', message: expect.stringContaining('exited 1: Error: no') },
      { type: 'command-failed', message: expect.stringContaining('ran out of time') },
    ]);
  });

  it('gives no verdict on what was never observed', () => {
    expect(run({ commands: ['good', 'other'] })).toMatchObject({
      status: 'error',
      reason: expect.stringContaining('cannot judge `other`'),
    });
    expect(run({ files: { 'c.js': { absent: true } } }).status).toBe('skipped');
  });

  it('names what must be observed, once', () => {
    const specs = [
      specOf('outcome', { files: { a: {} }, commands: ['x'] }),
      specOf(
        'composite',
        {},
        { members: [specOf('behavior', { contentExpectations: [{ filePath: 'a' }, { filePath: 'b' }] })] },
      ),
    ];
    expect(neededObservations(specs)).toEqual({ files: ['a', 'b'], texts: [], commands: ['x'] });
  });
});

describe('budget', () => {
  const events = [user('a'), bash('ls'), user('b'), bash('ls')];
  const facts = {
    cost: 0.5,
    durationMs: 2000,
    tokens: { input: 1, output: 2, reasoning: 3, cacheRead: 4, cacheWrite: 5 },
  };

  it.each([
    ['maxCost', 0.5, 0.49],
    ['maxTokens', 15, 14],
    ['maxTurns', 2, 1],
    ['maxToolCalls', 2, 1],
    ['maxDuration', 2000, 1999],
  ])('%s of %d holds and of %d does not', (key, enough, short) => {
    expect(verdictOf('budget', events, { [key]: enough }, facts)).toBe('passed');
    expect(verdictOf('budget', events, { [key]: short }, facts)).toBe('over-budget');
  });

  it('does not take an unknown cost for nothing', () => {
    expect(judge('budget', events, { maxCost: 1 }, { cost: null })).toMatchObject({
      status: 'skipped',
      reason: expect.stringContaining('no known price'),
    });
  });
});
