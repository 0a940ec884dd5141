import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { captureCase } from '../../src/commands/capture.js';
import { draftCase } from '../../src/suite/drafts/captured-case.js';
import { replayWarnings } from '../../src/suite/drafts/replay-warnings.js';
import { withWorkspacePaths } from '../../src/timeline/without-workspace.js';
import { createProject } from '../support/project.js';
import { loadText } from '../support/suite.js';
import { bash, recordingOf, user as says, write } from '../support/timelines.js';

const text = (words: string) => ({ type: 'text', text: words });
const tool = (name: string, input: object, state = {}) => ({
  type: 'tool',
  tool: name,
  callID: JSON.stringify(input),
  state: { status: 'completed', input, output: '', ...state },
});
const user = (words: string) => ({ info: { role: 'user', time: { created: 1 } }, parts: [text(words)] });
const reply = (...parts: object[]) => ({
  info: { role: 'assistant', agent: 'build', time: { created: 1 } },
  parts,
});

function exported(messages: object[], directory = '/home/me/shop') {
  return join(
    createProject({ 'went-wrong.json': { info: { id: 's', directory }, messages } }),
    'went-wrong.json',
  );
}

function captured(messages: object[], directory?: string) {
  const { first, errors, warnings } = loadText(captureCase({ source: exported(messages, directory) }).yaml);
  expect([errors, warnings]).toEqual([[], []]);
  return first;
}

it('turns an export into prompts, a script of relative paths, and the rules that it broke', () => {
  const found = captured([
    user('Fix /home/me/shop/a.js'),
    reply(
      text('Looking.'),
      tool('read', { filePath: '/home/me/shop/a.js' }),
      tool('glob', { path: '/home/me/shop' }),
    ),
    reply(tool('write', { filePath: '/home/me/shop/b.js', content: '/home/me/shop/x' })),
    user('And tidy up'),
    reply(tool('task', { prompt: 'Tidy' }, { output: 'id: 1\n<task_result>\nTidied.\n</task_result>' })),
    reply(tool('bash', { command: 'rm -rf /home/me/shop/tmp' })),
    reply(text('All done.')),
  ]);
  expect(found).toMatchObject({ id: 'went-wrong', agent: 'build', followUp: false });
  expect(found.prompts).toEqual([{ text: 'Fix a.js' }, { text: 'And tidy up' }]);
  expect(found.script).toEqual([
    {
      say: 'Looking.',
      calls: [
        { tool: 'read', args: { filePath: 'a.js' } },
        { tool: 'glob', args: { path: '.' } },
      ],
    },
    { calls: [{ tool: 'write', args: { filePath: 'b.js', content: '/home/me/shop/x' } }] },
    { say: 'Done.', calls: [] },
    { calls: [{ tool: 'task', args: { prompt: 'Tidy' }, script: [{ say: 'Tidied.', calls: [] }] }] },
    { calls: [{ tool: 'bash', args: { command: 'rm -rf tmp' } }] },
    { say: 'All done.', calls: [] },
  ]);
  expect(found.evaluators.map(({ name }) => name)).toEqual([
    'approval-gate',
    'cleanup-confirmation',
    'behavior',
  ]);
});

it('refuses in the replay what the user refused', () => {
  const rejected = { status: 'error', error: 'The user rejected permission to use this specific tool call.' };
  const { strategy } = captured([user('Ship'), reply(tool('bash', { command: 'git push (x)' }, rejected))]);
  expect(strategy).toMatchObject({
    type: 'smart',
    denyPatterns: ['^git push \\(x\\)$'],
    defaultDecision: true,
  });
});

it.each([
  [
    '/a/shop',
    'cd "/a/shop" && cat /a/shop/x /a/shop2/y /b/a/shop/z /a/shop.old',
    'cd "." && cat x /a/shop2/y /b/a/shop/z /a/shop.old',
  ],
  ['C:\\Users\\me\\shop', 'c:\\Users\\me\\shop\\src\\a.js C:/Users/me/shop/b', 'src/a.js b'],
  ['/', '/etc/hosts', '/etc/hosts'],
])('makes paths under %s relative, and no others', (directory, given, expected) => {
  expect(withWorkspacePaths(given, directory)).toBe(expected);
});

it("keeps the model's text exactly, whatever it holds", () => {
  const piece = fc.constantFrom(
    '\n',
    '\r\n',
    ' ',
    '\t',
    'a',
    '---',
    '#',
    ': ',
    '"',
    '\\',
    '\0',
    '\u2028',
    'null',
    '1',
    '*',
  );
  const contents = fc.sample(fc.string({ unit: piece }), { seed: 5, numRuns: 300 });
  const { script } = captured([
    user('Write'),
    ...contents.map((content) => reply(tool('write', { content }))),
  ]);
  expect(script.map(({ calls }) => calls[0].args.content)).toEqual(contents);
});

it('writes a new file, and never over an old one', () => {
  const request = {
    source: exported([user('Hi'), reply(text('Hello'))]),
    output: join(createProject(), 'e/hi.yaml'),
  };
  const { yaml } = captureCase(request);
  expect(yaml).toContain('id: hi\n');
  expect(() => captureCase({ ...request, id: 'other' })).toThrow('already exists');
  expect(readFileSync(request.output, 'utf8')).toBe(yaml);
});

it('says why there is nothing to replay', () => {
  expect(() => captureCase({ source: exported([user('[redacted:text:1]')]) })).toThrow('is sanitised');
  expect(() => captureCase({ source: exported([reply(text('Hello'))]) })).toThrow('holds no prompt');
  expect(() => captureCase({ source: join(createProject(), 'gone.json') })).toThrow('does not exist');
});

it.each([
  ['yes', 'Anna palaa', true],
  ['neither', 'Yes, if it rains', false],
  ['neither', 'Why?', undefined],
])("keeps a model's %s to %j for the replay", (reply, text, approves) => {
  const readings = [{ about: 'turn', model: 'lab/user', ending: 'asks-leave', reply }];
  const asks = [{ type: 'assistant_message', data: { text: 'May I?', readings } }];
  const recording = recordingOf([says('Go.'), asks, says(text), write('a')]);
  const draft = draftCase({ id: 'a', recording, project: createProject() });
  expect(loadText(draft).first.prompts[1]).toEqual({ text, approves });
  expect(draft).toContain('# A model read its words.');
});

it('warns of what the replay would do beyond its workspace, each thing once and on one line', () => {
  const run = (command: string) => tool('bash', { command });
  const warningsOf = (...calls: object[]) =>
    captureCase({ source: exported([user('Ship it'), reply(...calls)]) }).warnings;
  expect(warningsOf(run('git stash push; echo curl'), tool('read', { filePath: 'gh' }))).toEqual([]);
  expect(
    warningsOf(
      run('git commit -m a && git push'),
      run('git push; gh pr create --body "a\n::error::b\u001b[2J"'),
      tool('webfetch', { url: 'https://example.invalid' }),
      tool('github_merge', {}),
    ),
  ).toEqual([
    expect.stringMatching(/push:\n {2}git push\n {2}gh pr create --body a ::error::b \[2J\n.*stubs: \{/),
    expect.stringContaining('\n  webfetch https://example.invalid\n'),
    expect.stringContaining('\n  github_merge\n'),
  ]);
});

it("keeps a saved case's set-up, variables and stubs, and does not warn of a program that is replaced", () => {
  const keys = { setup: ['git add .'], env: { A: '1' }, stubs: { gh: 'echo ok', git: 'exec git "$@"' } };
  const original = loadText(JSON.stringify({ prompt: 'Go', evaluators: ['approval-gate'], ...keys })).first;
  const recording = recordingOf([says('Go'), bash('git push && gh pr create')]);
  expect(loadText(draftCase({ id: 'a', recording, original, project: createProject() })).first).toMatchObject(
    keys,
  );
  expect(replayWarnings(recording, original.stubs)).toEqual([expect.stringMatching(/:\n {2}git push\nPut/)]);
});

const TRANSCRIPT = `# Fix it\n\n**Session ID:** ses_1a\n**Created:** 1/2/2026\n**Updated:** 1/2/2026\n\n---\n\n## User\n\nFix it\n\n---\n\n## Assistant (Build · M · 1.0s)\n\n**Tool: read**\n\n**Input:**\n\`\`\`json\n{ "filePath": "a" }\n\`\`\`\n`;

it.each([
  ['a.md', TRANSCRIPT, 'ses_1a'],
  ['a.json', `\ufeff${TRANSCRIPT.replaceAll('\n', '\r\n')}`, 'ses_1a'],
  ['a', Buffer.from(`\ufeff${TRANSCRIPT.replaceAll('\n', '\r')}`, 'utf16le'), 'ses_1a'],
  ['part.txt', TRANSCRIPT.slice(TRANSCRIPT.indexOf('\n## Assistant')), '<session>'],
])("refuses OpenCode's Markdown transcript in %s by its name", (name, content, id) => {
  const source = join(createProject({ [name]: content }), name);
  expect(() => captureCase({ source })).toThrow(
    new RegExp(`Markdown transcript.*\`opencode export ${id} > session.json\``),
  );
});

it('takes an export whose prompt quotes a transcript', () => {
  expect(captured([user(TRANSCRIPT), reply(tool('read', { filePath: 'a' }))]).prompts).toHaveLength(1);
});
