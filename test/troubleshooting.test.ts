import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';

// To add a row, put the message as code in its first cell, with `…` for each `${…}` of the source.
const page = readFileSync('docs/troubleshooting.md', 'utf8');
const firstCells = [...page.matchAll(/^\| (?!Message \|)(.*?) \|/gm)].map(([, cell]) => cell);
const lines = globSync('src/**/*.ts')
  .flatMap((file) => readFileSync(file, 'utf8').split('\n'))
  .filter((line) => !/^\s*(\/\/|\/?\*)/.test(line))
  .map((line) => line.replace(/\\([`'"])/g, '$1'));

function isInSource(cell: string) {
  const message = /^(`+) ?(.+?) ?\1$/.exec(cell)?.[2];
  if (!message) return false;
  const parts = message.split('…').map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  const pattern = new RegExp(parts.join('\\$\\{.*\\}'));
  return lines.some((line) => pattern.test(line));
}

test('each message of the troubleshooting page is one that the source has', () => {
  expect(firstCells.length).toBeGreaterThan(30);
  expect(firstCells.filter((cell) => !isInSource(cell))).toEqual([]);
});

test('a reworded or unquoted message would be noticed', () => {
  const cells = ['`Node.js … is too old`', '`Node.js … is too new`', '`Node.js is … old`', 'is too old'];
  expect(cells.map(isInSource)).toEqual([true, false, false, false]);
});
