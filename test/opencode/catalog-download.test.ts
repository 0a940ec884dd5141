import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { CatalogDownload } from '../../src/opencode/v1/catalog-download.js';
import { createProject, writeFiles } from '../support/project.js';

const CATALOG = JSON.stringify({ lab: { models: { agent: { limit: {} } } } });

function start(cache: string, environment = {}) {
  const home = createProject();
  const served = join(home, 'opencode');
  const download = new CatalogDownload(
    { XDG_CACHE_HOME: home, ...environment },
    { cache, binary: 'opencode' },
    () => undefined,
  );
  download.noteStart();
  const arrive = (text: string) => {
    writeFiles(served, { 'models.json': text });
    download.keep();
  };
  return {
    download,
    arrive,
    files: readdirSync(served).map((name) => readFileSync(join(served, name), 'utf8')),
  };
}

test('only a catalog is kept, and only for its own address', () => {
  const cache = createProject();
  start(cache).arrive(CATALOG);
  for (const junk of ['<html>Sign in</html>', '{"error":"no"}', '{}']) start(cache).arrive(junk);
  expect(start(cache).files).toEqual([CATALOG]);
  expect(start(cache, { OPENCODE_MODELS_URL: 'http://127.0.0.1:9' }).files).toEqual([]);
  expect(start(cache, { OPENCODE_MODELS_PATH: '/mine.json' }).files).toEqual([]);
});

test('the wait ends when no catalog comes, and the kept one does not count as new', async () => {
  const cache = createProject();
  start(cache).arrive(CATALOG);
  const { download } = start(cache);
  const waiting = download.wait();
  const clock = vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 60_000);
  onTestFinished(() => clock.mockRestore());
  expect([await waiting, download.generation]).toEqual([false, 0]);
});

test('nothing is awaited when the download is off', async () => {
  const { download } = start(createProject(), { OPENCODE_DISABLE_MODELS_FETCH: 'true' });
  expect([await download.wait(), download.generation]).toEqual([true, 0]);
});
