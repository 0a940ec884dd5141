import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/input/problem.js';
import { openExport } from '../../src/opencode/export/export.js';
import { exportOf } from '../support/exports.js';
import { createProject, writeFiles } from '../support/project.js';

const folder = createProject();
function saved(content, name = 'session.json') {
  writeFiles(folder, { [name]: content });
  return join(folder, name);
}

const write = { tool: 'write', input: { filePath: '/project/é.js', content: '{"a": 1}' } };
const session = exportOf('Write é.js', [['Writing.', write], ['Done.']]);
const json = JSON.stringify(session, null, 2);
const readExport = (file: string) => openExport(file).recording;
const clean = readExport(saved(json));

describe('an export', () => {
  it('becomes a recording, with an unknown cost where it states none', () => {
    expect(clean).toMatchObject({
      source: 'export',
      agent: 'build',
      model: 'lab/agent',
      directory: '/project',
      cost: null,
      durationMs: 200,
      timeline: [
        { type: 'user_message', data: { text: 'Write é.js' } },
        { type: 'assistant_message' },
        { type: 'tool_call', data: { tool: 'write', parameters: write.input, status: 'completed' } },
        { type: 'assistant_message', data: { text: 'Done.' } },
      ],
    });
    expect(clean.sanitised).toBeUndefined();
  });

  it.each([
    ['after a log line', `Exporting session: ses_1\n${json}`],
    ['after a log line with no break', `Exporting session: ses_1${json}`],
    ['after a coloured log line', `\x1b[0mExporting session: ses_1\x1b[0m\r\n${json}`],
    ['before a log line', `${json}\nExporting session: ses_1\n`],
    ['with a byte-order mark', `\ufeff${json}`],
    [
      'from PowerShell',
      Buffer.from(`\ufeffExporting session: ses_1\r\n${json.replaceAll('\n', '\r\n')}`, 'utf16le'),
    ],
    ['on one line', JSON.stringify(session)],
  ])('is the same %s', (_, content) => {
    expect(readExport(saved(content, 'session.jsonl'))).toEqual(clean);
  });

  it('may end in a call that never ended, in an aborted message', () => {
    const running = { tool: 'bash', state: { status: 'running', input: { command: 'npm test' } } };
    const last = { error: { name: 'MessageAbortedError', data: { message: 'Aborted' } } };
    const { recording, fault } = openExport(saved(exportOf('Test', [[running]], { last })));
    expect([recording.timeline.at(-1).data.status, fault]).toEqual(['aborted', undefined]);
  });

  it('may have 10 MB', () => {
    const read = { tool: 'read', state: { status: 'completed', input: {}, output: 'x'.repeat(10_000) } };
    expect(readExport(saved(exportOf('Read', Array(1000).fill([read])))).timeline).toHaveLength(1001);
  });

  it('gives the changes that snapshots saw, in the older and the newer form', () => {
    const diffs = [
      { file: 'src\\old.js', before: 'a\n', after: 'b\n' },
      { file: 'new.js', status: 'added', patch: '--- new.js\n+++ new.js\n@@ -0,0 +1,1 @@\n+1\n' },
      { file: 'tmp', before: '', after: 'x' },
      { file: 'logo.png', status: 'added', patch: '' },
    ];
    const turn = (diffs) => exportOf('Go', [['Done.']], { user: { summary: { diffs } } }).messages;
    const messages = [...turn(diffs), ...turn([{ file: 'tmp', before: 'x', after: '' }])];
    expect(readExport(saved({ messages })).fileChanges).toEqual([
      {
        path: 'src/old.js',
        kind: 'modified',
        binary: false,
        diff: '@@ -1,1 +1,1 @@\n-a\n+b\n',
        content: 'b\n',
      },
      { path: 'new.js', kind: 'added', binary: false, diff: '@@ -0,0 +1,1 @@\n+1\n', content: '1\n' },
      { path: 'logo.png', kind: 'added', binary: false },
    ]);
  });
});

describe('diffs that OpenCode had not saved yet', () => {
  const touched = (name = 'a.js') => ({ files: [`/project/${name}`] });
  const writes = (content, exists = true) => [
    {
      tool: 'write',
      state: { status: 'completed', input: { filePath: 'a.js', content }, metadata: { exists } },
    },
    touched(),
  ];
  const edits = (oldString, newString) => [
    { tool: 'edit', input: { filePath: 'a.js', oldString, newString } },
    touched(),
  ];
  const shell = (name = 'a.js') => [{ tool: 'bash', input: { command: 'node make.js' } }, touched(name)];
  const added = (text, file = 'a.js') => ({
    file,
    status: 'added',
    patch: `--- a\n+++ a\n@@ -0,0 +1,1 @@\n+${text}\n`,
  });
  const changes = (replies, diffs, more = {}) =>
    readExport(saved(exportOf('Go', replies, { user: { summary: { diffs } }, ...more }))).fileChanges;
  const first = writes('one\n', false);

  it.each([
    ['none, of a new file', [first], [], 'added', 'one\n'],
    ['none, of an empty file', [writes('', false)], [], 'added', ''],
    ['none, of an overwritten file', [writes('one\n')], [], 'modified', 'one\n'],
    ['none, of a command', [shell()], [], 'modified', undefined],
    ['none, of a write beside a command', [[first[0], ...shell()]], [], 'modified', undefined],
    ['from before a second write', [first, writes('two\n')], [added('one')], 'added', 'two\n'],
    ['from before an edit', [first, edits('one', 'two')], [added('one')], 'added', undefined],
    ['from before an edit that only cuts', [first, edits('ne', '')], [added('one')], 'added', undefined],
    ['from before a command', [first, shell()], [added('one')], 'added', undefined],
    [
      'from before the file came back',
      [shell(), first],
      [{ file: 'a.js', status: 'deleted' }],
      'modified',
      'one\n',
    ],
  ])('%s: never gives an outdated text', (_, replies, diffs, kind, content) => {
    const [change, ...others] = changes(replies, diffs);
    expect([change.path, change.kind, change.content, others]).toEqual(['a.js', kind, content, []]);
    expect(change.diff).toBe(kind === 'added' && content ? `@@ -1,0 +1,1 @@\n+${content}` : undefined);
  });

  it.each([
    ['the only change', [shell()], []],
    ['the last edit', [first, edits('one', 't wo')], []],
    ['the last write, formatted', [first, writes('  two')], []],
    ['a later change to another file', [first, shell(), shell('b.js')], [added('b', 'b.js')]],
  ])('are told from diffs that show %s', (_, replies, more) => {
    expect(changes(replies, [added('two'), ...more])[0].content).toBe('two\n');
  });

  it('are told from a file that came and went', () => {
    const found = changes([first, shell(), shell('b.js')], [added('b', 'b.js')]);
    expect(found.map(({ path }) => path)).toEqual(['b.js']);
  });

  it("name files from the session's folder, where the repository starts above it", () => {
    const last = { path: { cwd: '/project/app', root: '/project' } };
    const found = changes([shell('app/a.js')], [added('one', 'app/a.js')], {
      last,
      directory: '/project/app',
    });
    expect(found).toMatchObject([{ path: 'a.js', content: 'one\n' }]);
  });
});

describe('what is refused', () => {
  const flat = {
    info: { id: 'ses_1' },
    messages: [{ type: 'assistant', content: [{ type: 'tool', name: 'shell' }] }],
  };

  it.each([
    ['an empty file', '', 'holds no JSON'],
    ['only the log line', 'Exporting session: ses_1', 'holds no JSON'],
    ['other JSON', '{"name": "shop"}', 'not a session export'],
    ['a list', `[${json}]`, 'not a session export'],
    ['a flat message with no id', flat, 'at messages[0].id'],
    ['no messages', { info: {}, messages: [] }, 'no messages'],
    ['two sessions', `${json}\n${json}`, 'A second JSON value'],
    ['a stream of events', '{"type":"step_start"}\n{"type":"text"}\n', ':2: A second JSON value'],
    ['a missing comma', json.replace('"ses_1",', '"ses_1"'), ':4: The JSON is broken'],
    ['a bare word', json.replace('"1.2.0"', 'latest'), ':5: The JSON is broken'],
    ['a call with no state', json.replace('"state"', '"other"'), 'messages[1].parts[2]'],
    ['endless nesting', `{"a":${'['.repeat(5000)}${']'.repeat(5000)}}`, 'deeper than 200'],
  ])('%s', (_, content, cause) => {
    const path = saved(content);
    expect(() => readExport(path)).toThrow(InputError);
    expect(() => readExport(path)).toThrow(cause);
  });

  it('an export cut short at any place', () => {
    const whole = JSON.stringify({ ...session, more: [true, null, -1.5, '\u0001'] }, null, 2);
    const property = fc.property(fc.integer({ min: 1, max: whole.length - 1 }), (length) => {
      expect(() => readExport(saved(`${whole.slice(0, length)}\n`))).toThrow('cut short');
    });
    const ends = Array.from({ length: 60 }, (_, back): [number] => [whole.length - 1 - back]);
    fc.assert(property, { seed: 7, numRuns: 200, examples: ends });
  });
});
