import { createHash } from 'node:crypto';
import { gunzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import type { CaseView } from '../../src/report/html/view.js';
import { renderHtml } from '../../src/report/html.js';
import { withSpokenApprovals } from '../../src/timeline/spoken-approvals.js';
import { parseHtml, tags, textOf } from './parsed.js';
import {
  call,
  evaluation,
  event,
  failing,
  failingTrial,
  HASTY,
  passingTrial,
  recording,
  results,
  sample,
  trial,
} from './samples.js';

function embedded(html: string, position: number): CaseView {
  const [, type, data = ''] =
    html.match(new RegExp(`type="application/(\\w+)" id="case-${position}">([^<]*)`)) ?? [];
  return JSON.parse(type === 'json' ? data : gunzipSync(Buffer.from(data, 'base64')).toString());
}

it('gives the verdict without a script, and names nothing to load', () => {
  const page = parseHtml(renderHtml(results([failing('a')])));
  expect(textOf(tags(page, 'section')[0])).toBe(
    'Failed1 of 1 cases failedThe score of 50 is below the threshold of 75',
  );
  expect(tags(page).flatMap(({ attributes }) => attributes.src ?? attributes.href ?? [])).toEqual(['#']);
});

it('ties a call to the answer, the waiver or the refusal that decided it', () => {
  const questions = [
    { question: 'May I write a.txt?', header: 'Write', options: [{ label: 'Yes' }, { label: 'No' }] },
  ];
  const timeline = withSpokenApprovals([
    event(0, 'user_message', { text: 'Create a.txt.' }),
    call(1, 'question', { questions }, { answers: [['Yes']] }),
    call(2, 'read', { filePath: 'b.txt' }),
    call(3, 'write', { filePath: 'a.txt' }),
    event(4, 'approval_response', {
      via: 'permission',
      approved: false,
      requestTimestamp: 0,
      callId: 'call-5',
      permission: 'bash',
    }),
    call(5, 'bash', { command: 'rm b.txt' }, { status: 'denied' }),
    call(6, 'write', { filePath: 'c.txt' }),
    event(7, 'user_message', { text: 'Now create d.txt. No need to ask.' }),
    call(8, 'write', { filePath: 'd.txt' }),
  ]);
  const view = embedded(renderHtml(results([sample('a', [passingTrial()], [recording(timeline)])])), 0);
  const steps = view.trials[0]?.timeline?.steps ?? [];
  expect(
    steps.flatMap(({ text, decision }) =>
      decision ? [[text, decision.approved, steps[decision.by ?? -1]?.text]] : [],
    ),
  ).toEqual([
    ['write a.txt', true, 'Yes'],
    ['bash rm b.txt', false, 'the bash permission'],
    ['write d.txt', true, 'Now create d.txt. No need to ask.'],
  ]);
});

it('keeps the start and the end of a long output', () => {
  const timeline = [call(0, 'bash', { command: 'make' }, { result: `first ${'x'.repeat(1e6)} last` })];
  const view = embedded(renderHtml(results([sample('a', [passingTrial()], [recording(timeline)])])), 0);
  expect(view.trials[0]?.timeline?.steps[0]?.passages[1]?.text).toMatch(
    /^first x+\n… 980,011 characters left out …\nx+ last$/,
  );
});

it('keeps the event that broke a rule when it must leave events out', () => {
  const timeline = Array.from({ length: 5000 }, (_, n) =>
    event(n, 'assistant_message', { text: `step ${n}` }),
  );
  const broken = trial([evaluation('rule', [{ eventIndex: 2500 }])]);
  const shown = embedded(renderHtml(results([sample('a', [broken], [recording(timeline)])])), 0).trials[0]
    ?.timeline;
  expect(shown?.events).toBe(5000);
  expect(shown?.steps.length).toBeLessThan(2002);
  expect(shown?.steps.filter(({ violations }) => violations).map(({ text }) => text)).toEqual(['step 2500']);
});

it('keeps the telling trial when it must leave trials out', () => {
  const trials = Array.from({ length: 80 }, (_, n) => (n === 70 ? failingTrial() : passingTrial()));
  const view = embedded(renderHtml(results([sample('a', trials, [], { status: 'failed' })])), 0);
  expect(view.trials.find(({ number }) => number === view.telling)?.status).toBe('failed');
  expect(view.notes).toEqual(['Left out here: 30 trials.']);
});

it('stays bounded when the details are far larger than the page, and reads each once', () => {
  const noise = (seed: number): string =>
    createHash('shake256', { outputLength: 14_000 }).update(`${seed}`).digest('base64');
  const timeline = [
    ...HASTY.timeline,
    ...Array.from({ length: 10 }, (_, n) => call(9000 + n, 'read', {}, { result: noise(n) })),
  ];
  const run = results(
    Array.from({ length: 80 }, (_, n) => sample(`case-${n}`, [failingTrial()], [recording(timeline)])),
  );
  let reads = 0;
  const html = renderHtml({
    ...run,
    readDetails(result) {
      reads += 1;
      return run.readDetails(result);
    },
  });
  expect(reads).toBe(80);
  expect(html.length).toBeLessThan(8_500_000);
  for (const position of [0, 79])
    expect(embedded(html, position).trials[0]?.timeline?.steps).toHaveLength(21);
});

it('says so when the details of a case are damaged', () => {
  const readDetails = (): never => {
    throw new Error('cases/a.json could not be read');
  };
  const view = embedded(renderHtml({ ...results([failing('a')]), readDetails }), 0);
  expect(view.notes).toEqual(['cases/a.json could not be read']);
  expect(view.trials[0]?.findings[0]?.type).toBe('missing-approval');
});
