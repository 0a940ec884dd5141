import { expect, test } from 'vitest';
import { clip } from '../../src/evaluators/judges/excerpt.js';
import { secretsOfLogins } from '../../src/opencode/server/home.js';
import { Secrets, withoutGitHubAccess } from '../../src/run/secrets.js';
import { clipped } from '../../src/run/texts.js';

test('secrets are found by name, in addresses and in logins, and redacted in their usual encodings', () => {
  const secrets = new Secrets();
  secrets.addEnvironment({
    OPENAI_API_KEY: 'sk-a+b/c.d(e)',
    DATABASE_URL: 'postgres://app:hunter2hunter2@db/app',
    SHORT_TOKEN: 'true',
    SSH_AUTH_SOCK: '/some/socket',
    EDITOR: 'an ordinary value',
  });
  secrets.add(...secretsOfLogins({ lab: { type: 'oauth', access: 'access-token-1', expires: 1 } }));
  const hidden = [
    'sk-a+b/c.d(e)',
    encodeURIComponent('sk-a+b/c.d(e)'),
    btoa('sk-a+b/c.d(e)'),
    'hunter2hunter2',
    'access-token-1',
  ];
  expect(secrets.clean({ 'access-token-1': hidden })).toEqual({
    '[redacted]': hidden.map(() => '[redacted]'),
  });
  expect(secrets.redact('true /some/socket an ordinary value')).toBe('true /some/socket an ordinary value');
});

test('a long text keeps both ends, and a secret at the cut leaves no part behind', () => {
  const secrets = new Secrets();
  secrets.add('top-secret-value');
  const text = secrets.redact(clipped(`${'a'.repeat(99_990)}top-secret-value${'b'.repeat(500_000)} May I?`));
  expect(text.length).toBeLessThan(201_000);
  expect(text).toMatch(/characters cut\]\n…b+ May I\?$/);
  expect(text).not.toContain('top-');
  expect(secrets.redact(clip(`a top-secret-value ${'b'.repeat(50)}`, 18))).toMatch(/^a \[redacted\] \[… /);
});

test("the GitHub token goes under any name, and with it the runner's channels", () => {
  const env = {
    'INPUT_GITHUB-TOKEN': 'x',
    ACTIONS_RUNTIME_TOKEN: 'x',
    GITHUB_ENV: 'x',
    MINE: 'a token-value-1',
    KEPT: 'x',
  };
  expect(withoutGitHubAccess(env, ['token-value-1'])).toEqual({ KEPT: 'x' });
});

test('a message that shortens a secret at either end shows no part of it', () => {
  const secrets = new Secrets();
  secrets.add('top-secret-value');
  expect(secrets.redact('curl top-secret-v… and …cret-value/a, well… top')).toBe(
    'curl [redacted]… and …[redacted]/a, well… top',
  );
});
