import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { credentialFiles } from '../../src/run/credential-files.js';
import { Secrets } from '../../src/run/secrets.js';
import { createProject } from '../support/project.js';

const LINES = ['dummyline'.repeat(7), 'lastdummyline=='];
const PEM = `-----BEGIN PRIVATE KEY-----\n${LINES.join('\n')}\n-----END PRIVATE KEY-----\n`;

test('a variable names a credentials file by its own name, or by the key in the file', () => {
  const project = createProject({ plain: 'text', 'client.pem': PEM });
  const named = `GOOGLE_APPLICATION_CREDENTIALS CLOUDSDK_AUTH_CREDENTIAL_FILE_OVERRIDE GOOGLE_GHA_CREDS_PATH
    AWS_SHARED_CREDENTIALS_FILE AWS_WEB_IDENTITY_TOKEN_FILE AZURE_FEDERATED_TOKEN_FILE MY_KEY_FILE GCP_KEYFILE
    PGPASSFILE DB_PASSWORD_FILE REGISTRY_AUTH_FILE KUBECONFIG`.split(/\s+/);
  const others = 'TOKENIZER_PATH KEYBOARD_FILE SSH_PUBLIC_KEY_FILE GIT_ASKPASS SSL_CERT_FILE'.split(' ');
  const env = {
    ...Object.fromEntries([...named, ...others].map((name) => [name, 'plain'])),
    AZURE_CLIENT_CERTIFICATE_PATH: 'client.pem',
    FOLDER_KEY_PATH: project,
    GONE_KEY_FILE: 'gone',
    EMPTY_KEY_FILE: '',
  };
  expect(credentialFiles(env, project).variables).toEqual({
    ...Object.fromEntries(named.map((name) => [name, join(project, 'plain')])),
    AZURE_CLIENT_CERTIFICATE_PATH: join(project, 'client.pem'),
  });
});

test('the links to a file, and the token file that it names, are private too', () => {
  const token = join(createProject({ token: 'dummy-token' }), 'token');
  const project = createProject({ 'real/creds.json': { credential_source: { file: token } } });
  symlinkSync('real', join(project, 'folder'));
  symlinkSync('folder/creds.json', join(project, 'second'));
  symlinkSync('second', join(project, 'first'));
  expect(credentialFiles({ A_KEY_FILE: 'first' }, project).paths).toEqual([
    ...['first', 'second', 'real/creds.json'].map((path) => join(project, path)),
    token,
  ]);
});

const account = {
  type: 'service_account',
  project_id: 'my-project-123456',
  private_key_id: 'dummy-key-id',
  private_key: PEM,
  token_uri: 'https://oauth2.example.invalid/token',
  auth_uri: 'https://accounts.example.invalid/auth',
};
const federated = {
  type: 'external_account',
  subject_token_type: 'urn:ietf:params:oauth:token-type:jwt',
  credential_source: {
    headers: { Authorization: 'Bearer dummy-request-token' },
    format: { subject_token_field_name: 'access_token' },
  },
};

test.each([
  [
    'a service account',
    account,
    [...LINES, LINES.join(''), 'dummy-key-id'],
    [account.type, account.project_id, account.token_uri, account.auth_uri],
  ],
  [
    'a federated login',
    federated,
    ['dummy-request-token'],
    [federated.type, federated.subject_token_type, 'access_token'],
  ],
  [
    'INI',
    '[production]\r\nregion = eu-central-1\r\naws_secret_access_key = dummy/secret+1\r\naws_session_token=dummy-session==\r\ncredential_source = Environment',
    ['dummy/secret+1', 'dummy-session=='],
    ['production', 'eu-central-1', 'Environment', 'aws_secret_access_key'],
  ],
  ['YAML', 'user:\n  name: somebody\n  token: "dummy-yaml-token"', ['dummy-yaml-token'], ['somebody']],
  ['.env', 'A_TOKEN=dummy-env-token # mine\nDB=pg://a:dummy-pass@db', ['dummy-env-token', 'dummy-pass'], []],
  ['.netrc', 'machine example.invalid login me password dummy-pass', ['dummy-pass'], ['example.invalid']],
  ['PEM', PEM, LINES, ['-----BEGIN PRIVATE KEY-----']],
  ['a bare token', 'dummy.bare.token\n', ['dummy.bare.token'], []],
])('of %s the secret values are redacted, and no others', (_, file, hidden, kept) => {
  const secrets = new Secrets();
  secrets.addFiles([join(createProject({ file }), 'file')]);
  expect(secrets.clean([...hidden, ...kept])).toEqual([...hidden.map(() => '[redacted]'), ...kept]);
});

test('a credential that a variable holds as JSON is redacted in its parts', () => {
  const secrets = new Secrets();
  secrets.addEnvironment({ GOOGLE_CREDENTIALS: JSON.stringify(account) });
  expect(secrets.clean([LINES[0], account.type])).toEqual(['[redacted]', account.type]);
});
