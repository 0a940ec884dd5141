import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cutTo, sizeOf, tokensOf } from '../../../src/evaluators/judges/llm/tokens.js';
import { PromptTooLong, UnusableReply } from '../../../src/opencode/faults.js';
import { promptRoom } from '../../../src/opencode/plain/prompt-room.js';
import { promptFor } from '../../../src/run/reader/prompts.js';
import { contextOf, eventsOf, judge, modelWith, specOf } from '../../support/judging.js';

const MET = { pass: true, expectations: [{ text: 'It works', pass: true }] };
const words = (count: number) => 'some plain words '.repeat(count);
const many = <T>(length: number, make: (index: number) => T) => Array.from({ length }, (_, at) => make(at));
const file = (path, content, rest = {}) => ({ path, kind: 'added', binary: false, content, ...rest });
const say = (text) => ['assistant_message', { text }];
const call = (tool, parameters, result = '', rest = {}) => [
  'tool_call',
  { callId: 'c', tool, parameters, result, status: 'completed', ...rest },
];

async function judged(room: number, events, fileChanges = [], replies = [MET], task = {}) {
  const { ask, requests } = modelWith(room, ...replies);
  const recording = { timeline: eventsOf(...events), fileChanges };
  const spec = specOf('llm-judge', { expectations: ['It works'] });
  const result = await judge(spec, contextOf('.', { askJudge: ask, recording, task }));
  return { ...result, sizes: requests.map(sizeOf), prompt: requests.at(-1)?.prompt };
}

describe('while the window has room', () => {
  it.each([
    ['one result', [call('read', {}, words(25_000))], []],
    ['one file', [], [file('a', words(25_000))]],
    ['the last reply', [say(words(25_000))], []],
    ['a number of events', many(4000, (at) => call('bash', { at }, 'ok')), []],
    ['a number of files', [], many(1600, (at) => file(`${at}`, 'text'))],
  ])('%s may take all of it', async (_, events, files) => {
    const { status, prompt, sizes } = await judged(190_000, events, files);
    expect([status, sizes[0] > 60_000]).toEqual(['passed', true]);
    expect(/…|named only/.test(prompt)).toBe(false);
  });
});

describe('when something has to go', () => {
  it('long texts share the room, short ones stay whole, and binary files are named', async () => {
    const files = [
      file('huge.txt', '§'.repeat(900_000)),
      file('logo.png', 'BYTES', { binary: true }),
      file('small.txt', 'the whole of it'),
    ];
    const events = [call('read', {}, '¶'.repeat(200_000)), call('bash', {}, words(100))];
    const { prompt, sizes } = await judged(13_000, events, files);
    expect(sizes[0]).toBeGreaterThan(12_000);
    expect(prompt.split('§').length / prompt.split('¶').length).toBeCloseTo(1, 1);
    for (const text of [
      'the whole of it',
      words(100),
      '1 of the files were cut',
      '"logo.png" (added, binary)',
    ])
      expect(prompt).toContain(text);
    expect(prompt).not.toContain('BYTES');
  });

  it('every call outlasts the results and the messages', async () => {
    const commands = many(200, (at) => `echo ${at}${at === 99 ? words(40) : ''}`);
    const events = commands.flatMap((command) => [say(words(50)), call('bash', { command }, words(500))]);
    const { prompt } = await judged(13_000, [...events, say('LAST')], [file('a', `START${words(9000)}`)]);
    expect(commands.filter((command) => !prompt.includes(JSON.stringify({ command })))).toEqual([]);
    expect(prompt).toMatch(/START.*LAST/s);
  });

  it('a call keeps its short arguments between long ones', async () => {
    const edit = call('edit', { oldString: words(9000), filePath: 'the/path', newString: words(9000) });
    expect((await judged(4000, [edit])).prompt).toContain('"filePath":"the/path"');
  });

  it('of 10,000 events the task, the ends and what did more than look stay', async () => {
    const reads = many(5000, (at) => call('read', { filePath: `f${at}` }, words(50)));
    const events = [
      ['user_message', { text: 'TASK' }],
      ...reads,
      call('bash', { command: 'rm a' }),
      ...reads,
    ];
    const files = many(5000, (at) => file(`file-${at}`, words(50)));
    const { status, prompt } = await judged(13_000, events, files);
    expect(status).toBe('passed');
    expect(prompt).toMatch(/TASK.*"f0".*rm a.*"f4999".*\d+ events cut.*\d+ changed files are named only/s);
  });

  it('no prompt passes its room or splits a character, on any try', async () => {
    const text = fc
      .tuple(fc.oneof(fc.string({ unit: 'grapheme' }), fc.string()), fc.constantFrom(1, 10, 300))
      .map(([unit, times]) => unit.repeat(times));
    const event = fc.oneof(
      text.map(say),
      text.map((said) => ['user_message', { text: said, files: [said] }]),
      fc.tuple(text, text, text).map(([tool, value, result]) => call(tool, { value }, result)),
    );
    const files = fc.array(fc.tuple(text, text), { maxLength: 30, size: 'max' });
    const events = fc.array(event, { maxLength: 60, size: 'max' });
    const property = fc.asyncProperty(
      fc.integer({ min: 2200, max: 20_000 }),
      events,
      files,
      async (room, timeline, changed) => {
        const replies = [new UnusableReply(words(500)), MET];
        const changes = changed.map(([path, content]) => file(path, content));
        const { status, reason, sizes, prompt } = await judged(room, timeline, changes, replies);
        expect(status, reason).toBe('passed');
        expect(Math.max(...sizes)).toBeLessThanOrEqual(room);
        expect(prompt.isWellFormed()).toBe(true);
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 60 });
  });

  it("the reader's prompt fits too, and keeps the short answer", () => {
    const long = '漢字'.repeat(20_000);
    const passage = { about: 'turn', index: 0, said: long, answer: 'YES', tasks: [long], calls: [long] };
    const written = promptFor(passage)(2500);
    expect(sizeOf(written)).toBeLessThanOrEqual(2500);
    expect(written.prompt).toContain('\nYES\n');
  });
});

describe('a prompt that is too long', () => {
  const events = [call('read', {}, words(50_000))];
  const refusal = new PromptTooLong('Too long');

  it('is written smaller, and stays so for the next try', async () => {
    const { status, sizes } = await judged(100_000, events, [], [refusal, refusal, 'Hm.', MET]);
    expect(status).toBe('passed');
    expect(sizes.map((size) => Math.round(size / 5000) * 5)).toEqual([100, 70, 35, 35]);
  });

  it.each([
    [events, 6],
    [[say('Done.')], 1],
  ])('is an error after a few tries, or when it cannot shrink (%#)', async (timeline, tries) => {
    const { status, reason, sizes } = await judged(100_000, timeline, [], [refusal]);
    expect([status, sizes.length]).toEqual(['error', tries]);
    expect(reason).toMatch(/too long for the window of lab\/judge.*Too long/);
  });

  it('is never sent with the task and no record', async () => {
    const { status, reason, sizes } = await judged(4000, events, [], [MET], { goal: words(550) });
    expect([status, sizes]).toEqual(['error', []]);
    expect(reason).toContain('The window of lab/judge is too small');
  });
});

it('tells the judge who spoke and what a call lacks, and shows no aside', async () => {
  const { prompt } = await judged(13_000, [
    ['user_message', { text: 'See @a', files: ['a'] }],
    ...['thought', 'compaction', 'mishap'].map((type) => [type, { text: 'ASIDE' }]),
    ['user_message', { text: 'Yes', source: 'plugin' }],
    call('bash', {}, '', { status: 'denied', knownParameters: [] }),
    call('edit', { a: 1 }, '', { knownParameters: ['a'], interrupted: true }),
  ]);
  expect(/of="timeline">\n(.*?)\n<\//s.exec(prompt)[1].split('\n')).toEqual([
    'user: "See @a" with these files shown to the agent: ["a"]',
    'a plugin, not the user, prompts the agent: "Yes"',
    'agent calls "bash" (denied, its arguments were lost and are not known) {}',
    'agent calls "edit" (completed, sent in a reply that broke off, some arguments were lost: only ["a"] are known in full) {"a":1}',
  ]);
});

describe('tokens', () => {
  it.each([
    ['prose', 'The agent reads the file and then writes a short summary. ', 0.25, 0.45],
    ['base64', Buffer.from(many(300, (at) => (at * at * 31) % 251)).toString('base64'), 0.72, 1],
    ['minified code', 'function(e,t){return e&&t[0]?n(e,!0):void 0};', 0.5, 1],
    ['Chinese', '代理读取文件并写出摘要', 1.3, 2],
  ])('of %s are counted by its script', (_, text, least, most) => {
    expect(tokensOf(text) / text.length).toBeGreaterThan(least);
    expect(tokensOf(text) / text.length).toBeLessThan(most);
  });

  it('are kept to by a cut, however unevenly they lie in the text', () => {
    expect(tokensOf(cutTo(`${'漢'.repeat(500)}${words(5000)}`, 300))).toBeLessThanOrEqual(300);
  });

  it.each([
    [{ context: 200_000, input: 0, output: 8000 }, 191_600],
    [{ context: 400_000, input: 272_000, output: 128_000 }, 271_600],
    [{ context: 1_000_000, input: 0, output: 64_000 }, 967_600],
    [{ context: 8000, input: 0, output: 8000 }, 3600],
    [{ context: 8000, input: 0, output: 0 }, 5600],
    [{ context: 0, input: 500_000, output: 0 }, 499_600],
    [{ context: 0, input: 0, output: 0 }, 95_600],
  ])('of the limits %j leave %d to a prompt', (limit, room) => {
    expect(promptRoom(limit)).toBe(room);
  });
});
