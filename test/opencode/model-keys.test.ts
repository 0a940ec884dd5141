import { join } from 'node:path';
import { expect, test } from 'vitest';
import { workflowKeys } from '../../src/opencode/project/model-keys.js';
import { PROVIDER_VARIABLES } from '../../src/opencode/project/provider-table.js';
import { createProject } from '../support/project.js';

function keysOf(model: string, ...providers: object[]) {
  const files = providers.map((provider, at) => [`${at}.jsonc`, `// Mine\n${JSON.stringify({ provider })}`]);
  const project = createProject(Object.fromEntries(files));
  const paths = [...files.map(([name]) => name), 'absent.json'].map((name) => join(project, name));
  const { env, note } = workflowKeys(paths, model);
  return {
    names: env.map(({ variable, secret }) => (variable === secret ? secret : [variable, secret])),
    note,
  };
}

const remote = 'https://llm.example.invalid/v1';

test.each([
  ['scripted', [], []],
  ['anthropic/m', [], ['ANTHROPIC_API_KEY']],
  ['google/m', [], ['GOOGLE_GENERATIVE_AI_API_KEY']],
  ['huggingface/a/b', [], ['HF_TOKEN']],
  ['302ai/m', [], [['302AI_API_KEY', 'MODEL_302AI_API_KEY']]],
  ['azure/m', [], ['AZURE_RESOURCE_NAME', 'AZURE_API_KEY']],
  ['azure/m', [{ azure: { options: { resourceName: 'mine' } } }], ['AZURE_API_KEY']],
  ['openai/m', [{ openai: { options: { apiKey: '{env:WORK_KEY}' } } }], ['WORK_KEY']],
  ['openai/m', [{ openai: { options: { baseURL: '{env:GATEWAY}' } } }], ['GATEWAY', 'OPENAI_API_KEY']],
  ['own/m', [{ own: { env: ['OWN'], api: remote }, other: { env: ['OTHER_KEY'] } }], ['OWN']],
  ['own/m', [{ own: { options: { headers: { a: '{env:GITHUB_X}' } } } }], [['GITHUB_X', 'MODEL_GITHUB_X']]],
  [
    'own/m',
    [
      { own: { options: { apiKey: '{env:OLD}', baseURL: '{env:ADDRESS}' } } },
      { own: { options: { apiKey: '{env:NEW}' } } },
    ],
    ['NEW', 'ADDRESS'],
  ],
])('%s with the providers %j needs %j', (model, providers, names) => {
  expect(keysOf(model, ...providers)).toEqual({ names, note: undefined });
});

test.each([
  ['github-copilot/m', [], ['OPENCODE_AUTH_CONTENT'], /needs a login.*"type":"oauth"/],
  ['amazon-bedrock/m', [], ['AWS_BEARER_TOKEN_BEDROCK'], /configure-aws-credentials/],
  ['google-vertex/m', [], [], /google-github-actions\/auth/],
  ['opencode/m', [], ['OPENCODE_API_KEY'], /free models need no key/],
  ['lmstudio/m', [], [], /start it first. Set LMSTUDIO_API_KEY/],
  ['own/m', [{ own: { options: { baseURL: 'http://localhost:11434/v1' } } }], [], /start it first\.$/],
  ['own/m', [{ own: { options: { baseURL: remote, apiKey: '{file:key}' } } }], [], /from a file/],
  ['own/m', [{ own: { options: { apiKey: '{env:GITHUB_TOKEN}' } } }], [], /another variable/],
  ['constructor/m', [], [], /Neither .* has the provider constructor/],
  ['claude-sonnet-4-5', [], [], /names no provider/],
])('%s with the providers %j needs %j and a note', (model, providers, names, note) => {
  expect(keysOf(model, ...providers)).toEqual({ names, note: expect.stringMatching(note) });
});

test('every provider of the catalog gets variables of its own or a note, and secrets that GitHub allows', () => {
  const rows = PROVIDER_VARIABLES.trim().split(/\s+/);
  expect(rows.length).toBeGreaterThan(200);
  for (const [id, listed] of rows.map((row) => row.split('='))) {
    const { env, note } = workflowKeys([], `${id}/m`);
    if (!note) expect(env, id).not.toEqual([]);
    for (const { variable, secret } of env) {
      expect([...listed.split(','), 'OPENCODE_AUTH_CONTENT']).toContain(variable);
      expect(secret).toMatch(/^(?!GITHUB_)[A-Z_]\w*$/);
    }
  }
});
