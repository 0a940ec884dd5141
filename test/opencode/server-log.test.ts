import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ServerLog } from '../../src/opencode/server/log.js';
import { prepareFolder } from '../../src/results/folder.js';
import { saveLog } from '../../src/results/log-file.js';
import { Secrets } from '../../src/run/secrets.js';
import { createProject } from '../support/project.js';

test('a flood keeps its first and last lines', () => {
  const log = new ServerLog();
  for (let number = 0; number < 50_000; number += 1) log.add(`line ${number} ${'x'.repeat(100)}`);
  expect(log.text.length).toBeLessThan(210_000);
  expect(log.text).toMatch(/^line 0 .*\n\[\d+ lines left out\]\n.*line 49999 x+$/s);
  expect(log.lastLines(49_998).map((line) => line.slice(0, 10))).toEqual(['line 49998', 'line 49999']);
});

test('a secret that the end of a long line cuts in two is still redacted', () => {
  const [log, secrets] = [new ServerLog(), new Secrets()];
  secrets.add('dummy-secret-0123456789');
  log.add(`${'x'.repeat(3985)}dummy-secret-0123456789`);
  expect(secrets.redact(log.text)).toMatch(/x\[redacted\]…$/);
});

test('a cause is found by its reference, also when its entry comes late, and has no stack', async () => {
  const log = new ServerLog();
  const cause = log.causeOf('err_2');
  log.add('timestamp=1 message=failed ref=err_1 cause=other');
  log.add(`timestamp=2 message=failed ref=err_2 cause=${JSON.stringify('Error: no "x"\n    at f (a.js:1)')}`);
  expect(await cause).toBe('Error: no "x"');
  expect(log.lastLines(1)).toEqual(['failed: Error: no "x"']);
});

test('a resumed run adds to the log, and a new one clears it', () => {
  const folder = createProject();
  const path = `${saveLog(folder, 'first', { resume: false })}`;
  prepareFolder(folder, { resume: true });
  saveLog(folder, 'second', { resume: true });
  expect(readFileSync(path, 'utf8')).toMatch(/^#.*\nfirst\nsecond\n$/);
  prepareFolder(folder);
  saveLog(folder, '', { resume: false });
  expect(existsSync(path)).toBe(false);
});

test("someone else's file of that name stays", () => {
  const folder = createProject({ 'opencode.log': 'mine' });
  prepareFolder(folder);
  expect(saveLog(folder, 'ours', { resume: false })).toBeUndefined();
  expect(readFileSync(join(folder, 'opencode.log'), 'utf8')).toBe('mine');
});
