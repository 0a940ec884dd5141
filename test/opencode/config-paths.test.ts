import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { readProjectConfig } from '../../src/opencode/project/config.js';
import { plainLayout } from '../../src/opencode/project/layout.js';
import { createProject } from '../support/project.js';

test('only paths that a workspace cannot hold are rewritten, and files with keys are not copied', () => {
  const config = (above: string, project: string, home: string) => `{
    // {file:../comment}
    "instructions": ["docs/a.md", "${above}/RULES.md", "https://example.invalid/a.md"],
    "plugin": ["./own.js", ["${above}/shared.js", {}], "a-package@1.0.0"],
    "agent": { "a": { "prompt": "{file:prompt.md} and {file:${home}/b.md}" } },
    "mcp": { "a.b": { "command": ["node", "--env-file=${project}.env", "server.js"] } },
    "provider": { "lab": { "options": { "apiKey": "{file:${project}key}" } } },
  }`;
  const root = createProject({
    'app/opencode.jsonc': config('..', '', '~'),
    ...Object.fromEntries(['.env', 'key', 'server.js', 'prompt.md'].map((name) => [`app/${name}`, ''])),
    'home/b.md': '',
  });
  vi.stubEnv('HOME', join(root, 'home'));
  const project = join(root, 'app');
  const { rewritten, secretFiles, paths } = readProjectConfig(plainLayout(project));
  expect(rewritten).toEqual({ 'opencode.jsonc': config(root, `${project}/`, `${root}/home`) });
  expect(secretFiles).toEqual([join(project, '.env'), join(project, 'key')]);
  expect(paths).toEqual(expect.arrayContaining(['prompt.md', 'own.js', 'server.js']));
  expect(paths.filter((path) => /env|key/.test(path))).toEqual([]);
});
