import { join } from 'node:path';
import { expect, test } from 'vitest';
import { needsCatalog } from '../../src/opencode/project/catalog-need.js';
import { plainLayout } from '../../src/opencode/project/layout.js';
import { createProject } from '../support/project.js';

const models = { full: { cost: { input: 1 }, limit: { context: 1 } }, bare: {} };
const provider = {
  own: { npm: 'a-package', options: { baseURL: 'http://127.0.0.1:1' }, models },
  tuned: { models },
};

function needs({ config = {}, files = {}, use = {}, helpers = [] as string[] }) {
  const project = createProject({ 'opencode.json': { model: 'own/full', provider, ...config }, ...files });
  return needsCatalog(
    plainLayout(project),
    [{ model: undefined, fixtures: join(project, 'shop'), files: {}, ...use }],
    helpers,
  );
}

test.each([
  ['the project describes its model', {}],
  ['an agent names that model', { files: { '.opencode/agents/a.md': '---\nmodel: own/full\n---' } }],
  ['all is scripted', { use: { model: 'scripted' }, config: { model: 'other/model', plugin: ['a'] } }],
])('the catalog is left out when %s', (_, project) => expect(needs(project)).toBe(false));

test.each([
  ['no model is named', { config: { model: undefined } }],
  ['the price would come from it', { use: { model: 'own/bare' } }],
  ['the provider is only tuned', { use: { model: 'tuned/full' } }],
  ['the judge needs it', { use: { model: 'scripted' }, helpers: ['other/model'] }],
  ['the small model needs it', { config: { small_model: 'other/model' } }],
  ['a subagent needs it', { files: { '.opencode/agent/core/a.md': '---\nmodel: "other/model"\n---' } }],
  ['a command needs it', { config: { command: { a: { model: '{env:MODEL}' } } } }],
  ['a plugin could add an agent', { files: { '.opencode/plugins/a.js': '' } }],
  ['fixtures bring configuration', { files: { 'shop/.opencode/agents/a.md': '' } }],
  ['a case brings configuration', { use: { files: { 'opencode.json': '{}' } } }],
])('the catalog is loaded when %s', (_, project) => expect(needs(project)).toBe(true));
