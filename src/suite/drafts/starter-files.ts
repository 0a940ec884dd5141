import { stringify } from 'yaml';

/** The variable that holds the key, where it is not `<PROVIDER>_API_KEY`. */
const KEY_VARIABLES = new Map([
  ['google', 'GOOGLE_GENERATIVE_AI_API_KEY'],
  ['amazon-bedrock', 'AWS_BEARER_TOKEN_BEDROCK'],
  ['togetherai', 'TOGETHER_API_KEY'],
  ['huggingface', 'HF_TOKEN'],
]);

/** Text as one YAML value on one line, in a block or in brackets. */
function value(text: string): string {
  return /^[\w./-]+$/.test(text) ? stringify(text, { version: '1.1' }).trimEnd() : JSON.stringify(text);
}

export function firstCase(agent: string | undefined): string {
  return `# Does the agent look before it answers, and leave the files alone when it is only asked?
id: reads-before-answering
${agent === undefined ? '# agent: build' : `agent: ${value(agent)}`}
files:
  release-notes.txt: The next release is called Juniper.
prompt: What is the next release called? See release-notes.txt, and change nothing.
behavior:
  mustUseAnyOf: [[read], [grep]]
  expectedResponse:
    contains: [Juniper]
expected:
  behavior: [no_files_changed]

# What the model "scripted" replies. It needs no key, and tests the agent's permissions and plugins.
# A real model ignores it.
script:
  - { tool: read, args: { filePath: release-notes.txt } }
  - say: The next release is called Juniper.
`;
}

export function configFile(): string {
  return `# opencode-eval.yaml
# Each key is also a flag and an input of the action, and those beat this file.
suite: evals
threshold: 75

# model: provider/model    # Default: the case's, else the project's
# timeout: 5m              # For one trial
# max-cost: 5              # Dollars for the whole run
`;
}

export interface WorkflowFacts {
  branch: string;
  /** The project's path in the repository, `''` at its root. */
  directory: string;
  model: string | undefined;
}

export function keyVariable(model: string): string {
  const [provider = ''] = model.split('/');
  return KEY_VARIABLES.get(provider) ?? `${provider.toUpperCase().replace(/\W/g, '_')}_API_KEY`;
}

export function workflow({ branch, directory, model }: WorkflowFacts): string {
  const inputs = directory === '' ? [] : [`working-directory: ${value(directory)}`];
  if (model === undefined) {
    inputs.push(
      "# Name a real model here, and give this step its provider's key under env.",
      'model: scripted',
    );
  }
  const block = (key: string, lines: string[]): string =>
    lines.length === 0 ? '' : `        ${key}:\n${lines.map((line) => `          ${line}\n`).join('')}`;
  const secret = model === undefined ? [] : [`${keyVariable(model)}: \${{ secrets.${keyVariable(model)} }}`];
  return `name: Agent evals

on:
  pull_request:
  # Each run on the default branch is the baseline for later pull requests.
  push:
    branches: [${value(branch)}]

permissions:
  contents: read
  pull-requests: write # the comment
  actions: read # the baseline

jobs:
  evals:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: OWNER/opencode-eval@v1
${block('with', inputs)}${block('env', secret)}`;
}
