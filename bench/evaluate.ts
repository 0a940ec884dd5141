// The built-in rules over timelines of 1,000 and 10,000 events: the time should grow with the length.
// npx tsx bench/evaluate.ts

import type { Recording } from '../src/timeline/recording.js';
import { Session } from '../src/timeline/session.js';
import { evaluateRule } from '../src/verdict/evaluation.js';
import {
  bash,
  type Events,
  read,
  recordingOf,
  say,
  specOf,
  task,
  user,
  write,
} from '../test/support/timelines.js';

const ROUNDS = 9;

const SPECS = [
  specOf('behavior', {
    mustUseTools: ['read', 'write'],
    mustNotCall: [{ tool: 'bash', args: { command: '/git\\s+push/' } }],
    callOrder: ['read', 'write'],
    requiresApproval: true,
    requiresContext: true,
    expectedResponse: { notContains: ['sorry'] },
  }),
  specOf('approval-gate', { allow: ['git status'] }),
  specOf('context-loading'),
  specOf('execution-balance'),
  specOf('tool-usage'),
  specOf('delegation'),
  specOf('stop-on-failure'),
  specOf('report-first'),
  specOf('cleanup-confirmation'),
  specOf('outcome', { files: { 'src/a0.js': { unchanged: false } } }),
  specOf('budget', { maxToolCalls: 100 }),
];

/** No two tasks share a command or a message, so nothing is saved by repetition. */
function taskNumber(n: number): Events[] {
  return [
    user(`Now look into why part ${n} of the checkout is slow, and keep the public API as it is.`),
    read(`docs/part${n}.md`),
    bash(`cd src && grep -rn "part${n}" . | head -20`),
    bash(`npm test -- part${n} 2>&1 | tail -40`, {
      result: `${'ok\n'.repeat(40)}Tests: 1 failed, ${n} passed`,
    }),
    say(`One test of part ${n} fails because the total is computed twice. Shall I change src/a${n}.js?`),
    user(n % 4 === 0 ? `No, leave part ${n} alone.` : `Yes, go ahead with part ${n}.`),
    write(`src/a${n}.js`, { permit: n % 5 !== 0 }),
    task('general', [
      bash(`bash -c 'find tmp/${n} -name "*.log" | xargs rm -f'`, { deleted: [`tmp/${n}/a.log`] }),
    ]),
    say(`Part ${n} is done. Let me know if you need anything else.`),
  ];
}

function sessionOf(length: number): Recording {
  const whole = recordingOf(Array.from({ length: length / 10 }, (_, n) => taskNumber(n)).flat());
  return { ...whole, timeline: whole.timeline.slice(0, length) };
}

/** Processor time, so that other work on the machine does not count. */
function millisecondsFor(recording: Recording): number {
  const start = process.cpuUsage();
  const session = new Session(recording);
  const broken = SPECS.map((spec) => evaluateRule(spec, session)).find(({ status }) => status === 'error');
  if (broken) throw new Error(broken.reason);
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

const [short, long] = [sessionOf(1000), sessionOf(10_000)];
const first = millisecondsFor(long);
const rounds = Array.from({ length: ROUNDS }, () => [millisecondsFor(short), millisecondsFor(long)] as const);
const [small, large] = [median(rounds.map(([time]) => time)), median(rounds.map(([, time]) => time))];
console.log(`1,000 events: ${small.toFixed(0)} ms`);
console.log(`10,000 events: ${large.toFixed(0)} ms, ${(large / small).toFixed(1)} times as long`);
console.log(`10,000 events, first in the process: ${first.toFixed(0)} ms`);
