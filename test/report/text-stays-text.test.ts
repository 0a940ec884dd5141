import { execFileSync } from 'node:child_process';
import { PassThrough } from 'node:stream';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { renderHtml } from '../../src/report/html.js';
import { renderJunit } from '../../src/report/junit.js';
import { code, prose } from '../../src/report/markdown/inline.js';
import { renderFailureMarkdown, renderMarkdown } from '../../src/report/markdown.js';
import { createProgressView } from '../../src/report/progress.js';
import { rerunCommand } from '../../src/report/rerun.js';
import { renderTerminal } from '../../src/report/terminal.js';
import { inertJson, logSafe, oneLine } from '../../src/report/text.js';
import { parseHtml, parseMarkdown, parseXml, rowsOf, type Tag, tags, textOf } from './parsed.js';
import { LINKS, passing, results, resultsSaying } from './samples.js';

const MARKUP =
  '| \\| \\ ` `` ``` ~~~ * ** _ __ ~~ [ ] ( ) ! # - + = --- 1. 2) > & &amp; &#64; " \' $ $$ : < ]]>';
const PIECES = [
  ...MARKUP.split(' '),
  ...[
    '@octocat',
    '@acme/team',
    '#12',
    'GH-12',
    'acme/shop#3',
    'deadbeef12',
    ':tada:',
    '$x^2$',
    '[^1]',
    '[ ] ',
  ],
  ...[
    'https://example.test/a',
    'www.example.test',
    'me@example.test',
    '[a](b)',
    '![a](b)',
    '[a]: b',
    '[!NOTE]',
  ],
  ...['<img src=x>', '<!-- opencode-eval -->', '<!--', '</script>', '</code>', '</pre>', '</details>', '<b>'],
  ...['::error::x', '::', '##[error]', '##', '\x1b[31m', '\x1b[2J', '\x1b]8;;x\x07', '\x9b', '\0', '\b'],
  ...[
    '\n',
    '\n\n',
    '\r',
    '\r\n',
    '\t',
    ' ',
    '    ',
    '\x85',
    '\u2028',
    '\u00a0',
    '\u202e',
    '\u2066',
    '\ud800',
    '\uffff',
  ],
  ...['word', 'a', '7', 'é', '日本', '😀'],
];

const awkward = fc
  .array(
    fc.oneof(
      { arbitrary: fc.constantFrom(...PIECES), weight: 9 },
      fc.string({ unit: 'binary', maxLength: 3 }),
    ),
    {
      minLength: 1,
      maxLength: 7,
    },
  )
  .map((pieces) => pieces.join(''))
  .filter((text) => oneLine(text) !== '');

function forAwkwardText(runs: number, check: (text: string) => void): void {
  const numRuns = runs * Number(process.env.PROPERTY_SCALE ?? 1);
  fc.assert(fc.property(awkward, check), { seed: 8, numRuns, examples: [[PIECES.join(' ')]] });
}

function expectSafeInLog(output: string): void {
  expect(output).not.toMatch(/(?![\n\t])[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/u);
  expect(output).not.toContain('##[');
  expect(output.split('\n').filter((line) => line.trimStart().startsWith('::'))).toEqual([]);
}

/** The pieces of text in which GitHub looks for mentions, references, emoji and formulas. */
function liveText(node: Tag | string): string[] {
  if (typeof node === 'string') return [node];
  return node.name === 'code' ? [] : node.children.flatMap(liveText);
}

function expectInert(page: Tag): void {
  const live = /@\w|#\d|gh-\d|:\/\/|www\.|\b[\da-f]{7,40}\b|:\w+:|\$[^\s\d]/i;
  expect(liveText(page).filter((text) => live.test(text))).toEqual([]);
}

/** Words may move into `code`; no other tag may come or go. */
function skeleton(page: Tag): string[] {
  return tags(page).flatMap(({ name, attributes }) =>
    name === 'code' ? [] : [name, ...Object.keys(attributes)].join(' '),
  );
}

describe('in Markdown', () => {
  const frame = (text: string): string =>
    `${text}\n\n- ${text}\n\n| a | b |\n|---|---|\n| ${text} | c |\n\n#### ${text} d`;
  const plain = skeleton(parseMarkdown(frame('word')));

  it.each([
    ['code', code],
    ['prose', prose],
  ])(
    '%s() adds no structure in a paragraph, a list, a table or a heading, and loses no text',
    (_, render) => {
      forAwkwardText(150, (text) => {
        const page = parseMarkdown(frame(render(text, 2000)));
        expect(skeleton(page)).toEqual(plain);
        expectInert(page);
        const [cell, last] = rowsOf(tags(page, 'table')[0])[1] ?? [];
        expect(cell?.replaceAll('`', '')).toBe(oneLine(text, 2000).replaceAll('`', ''));
        expect(last).toBe('c');
      });
    },
  );

  it('cuts through an email address, which GitHub would link even in a code element', () => {
    expect(code('git@example.test')).toBe('<code>git</code><code>&#64;example.test</code>');
  });

  it('keeps the whole comment as it is with harmless text', () => {
    const render = (text: string): string => renderMarkdown(resultsSaying(text), { links: LINKS });
    const harmless = skeleton(parseMarkdown(render('zzz')));
    // Rightly shown another way: part of another sentence, too long for a command, or no file to link to.
    const isSpecial = (text: string): boolean =>
      text.length < 3 || text.length > 100 || /(^|\/)\.\.(\/|$)/.test(text);
    forAwkwardText(25, (given) => {
      const markdown = render(isSpecial(given) ? `${given.slice(0, 100).replaceAll('..', '')} zzz` : given);
      const page = parseMarkdown(markdown);
      expect(skeleton(page)).toEqual(harmless);
      expectInert(page);
      expectSafeInLog(markdown);
      expect(markdown).not.toContain('<!--');
      for (const { attributes } of tags(page, 'a'))
        expect(attributes.href).toMatch(/^https:\/\/github\.example\/acme\/shop\//);
    });
  });

  it('holds for the report of a run that could not start', () => {
    forAwkwardText(40, (text) => {
      const markdown = [text, [{ file: text, line: 1, message: text }]].map(renderFailureMarkdown).join('\n');
      const page = parseMarkdown(markdown);
      const opening = ['h2', 'p', 'b'];
      expect(skeleton(page).filter((name) => name !== 'pre')).toEqual([
        'html',
        'head',
        'body',
        ...opening,
        ...opening,
        'ul',
        'li',
      ]);
      expectInert(page);
      expectSafeInLog(markdown);
    });
  });
});

describe('in a log', () => {
  it('logSafe leaves no command and no control character, however often it is applied', () => {
    forAwkwardText(500, (text) => {
      expectSafeInLog(logSafe(text));
      expect(logSafe(logSafe(text))).toBe(logSafe(text));
    });
  });

  it('logSafe keeps ordinary text, drops colours and writes out what it cannot keep', () => {
    expect(logSafe('std::vector é 👩‍💻\n\tnext')).toBe('std::vector é 👩‍💻\n\tnext');
    expect(logSafe('\x1b[31mred\x1b[0m \x1b[2J \u202e')).toBe('red \\u001b[2J \\u202e');
    expect(logSafe('ok\r  ::error::no')).toBe('ok\n  : :error::no');
  });

  it('inertJson keeps the value', () => {
    forAwkwardText(200, (text) => {
      const json = inertJson({ [text]: text }, 2);
      expect(JSON.parse(json)).toEqual({ [text]: text });
      expect(json).not.toContain('<');
      expectSafeInLog(json);
    });
  });

  it('holds for the terminal report and for progress', async () => {
    const stream = new PassThrough({ encoding: 'utf8' });
    const view = await createProgressView({ stream, verbose: true, env: {} });
    forAwkwardText(100, (text) => {
      const run = resultsSaying(text);
      const trial = { name: text, label: text };
      view.update({ type: 'status', message: text });
      view.update({ type: 'warning', message: text });
      view.update({ type: 'trial-started', trial });
      const violation = { type: text, message: text, severity: 'error', timestamp: 0 } as const;
      view.update({ type: 'violation', trial, evaluator: text, violation });
      for (const result of run.summary.cases) {
        for (const event of run.readDetails(result)?.trials[0]?.timeline ?? [])
          view.update({ type: 'event', trial, event });
        view.update({ type: 'case-finished', result });
      }
      expectSafeInLog(stream.read());
      expectSafeInLog(renderTerminal(run, { colors: false }));
    });
  });
});

it('JUnit stays well formed, with the same elements', () => {
  const elements = (xml: string): string[] => tags(parseXml(xml)).map(({ name }) => name);
  const harmless = elements(renderJunit(resultsSaying('zzz')));
  forAwkwardText(80, (text) => {
    const xml = renderJunit(resultsSaying(text));
    expect(elements(xml)).toEqual(harmless);
    expect(tags(parseXml(xml), 'testcase')[0]?.attributes.classname).toBe(oneLine(text));
    expectSafeInLog(xml);
  });
});

it('report.html keeps its elements, and its data stays data', () => {
  const harmless = skeleton(parseHtml(renderHtml(resultsSaying('zzz'))));
  forAwkwardText(25, (text) => {
    const html = renderHtml(resultsSaying(text));
    const page = parseHtml(html);
    expect(skeleton(page)).toEqual(harmless);
    const rows = tags(page, 'script').find(({ attributes }) => attributes.id === 'rows');
    expect(JSON.parse(textOf(rows))[0].description).toBe(oneLine(text, 300));
    expectSafeInLog(html);
  });
});

it.skipIf(process.platform === 'win32')(
  'a shell reads the id in the rerun command as one unchanged word',
  () => {
    const ids = fc.sample(awkward, { seed: 8, numRuns: 300 }).filter((id) => !/[\0\p{Cs}]/u.test(id));
    const run = results([], { rerunFlags: [] });
    const commands = ids.map((id) => rerunCommand(run, { ...passing('a').result, id }) ?? '');
    const input = ['node() { printf "%s:%s\\0" "$#" "$5"; }', ...commands].join('\n');
    const received = execFileSync('bash', { input, encoding: 'utf8' }).split('\0').slice(0, -1);
    expect(received).toEqual(ids.map((id) => `5:${id}`));
    expectSafeInLog(commands.join('\n'));
  },
);
