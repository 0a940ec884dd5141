import { stringify } from 'yaml';

/** Text as one YAML value on one line, in a block or in brackets. */
export function value(text: string): string {
  return /^[\w./-]+$/.test(text) ? stringify(text, { version: '1.1' }).trimEnd() : JSON.stringify(text);
}

/** The settings that load a project's work, as the config file spells them. */
export interface LayoutKeys {
  'config-dir'?: string;
  skills?: string[];
  plugins?: string[];
}

export function settingLines(settings: LayoutKeys): string[] {
  return Object.entries(settings).map(
    ([key, paths]: [string, string | string[]]) =>
      `${key}: ${Array.isArray(paths) ? `[${paths.map(value).join(', ')}]` : value(paths)}`,
  );
}

export function configFile(settings: LayoutKeys): string {
  const lines = settingLines(settings);
  const layout = lines.length > 0 ? `\n# What OpenCode would not load by itself.\n${lines.join('\n')}\n` : '';
  return `# opencode-eval.yaml
# Each key is also a flag and an input of the action, and those beat this file.
suite: evals
threshold: 75
${layout}
# model: provider/model    # Default: the case's, else the project's
# timeout: 5m              # For one trial
# max-cost: 5              # Dollars for the whole run
`;
}

export interface WorkflowFacts {
  branch: string;
  /** The project's path in the repository, `''` at its root. */
  directory: string;
  commentKey: string | undefined;
  /** The project names no model. */
  isScripted: boolean;
  env: { variable: string; secret: string }[];
  /** To run before the action. */
  steps: { command: string; directory: string }[];
}

export function directoryInput(directory: string): string {
  return `working-directory: ${value(directory)}`;
}

export function workflow({ branch, directory, commentKey, isScripted, env, steps }: WorkflowFacts): string {
  const inputs = [
    ...(directory ? [directoryInput(directory)] : []),
    ...(commentKey ? [`comment-key: ${value(commentKey)}`] : []),
    ...(isScripted
      ? ["# Name a real model here, and give this step its provider's key under env.", 'model: scripted']
      : []),
  ];
  const block = (key: string, lines: string[]): string =>
    lines.length === 0 ? '' : `        ${key}:\n${lines.map((line) => `          ${line}\n`).join('')}`;
  const secrets = env.map(({ variable, secret }) => `${value(variable)}: \${{ secrets.${secret} }}`);
  const before = steps.map(
    (step) =>
      `      - run: ${step.command}\n${step.directory && `        ${directoryInput(step.directory)}\n`}`,
  );
  return `name: ${commentKey ? `Agent evals (${commentKey})` : 'Agent evals'}

on:
  pull_request:
  merge_group:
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
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
${before.join('')}      - uses: OWNER/opencode-eval@v1
${block('with', inputs)}${block('env', secrets)}`;
}
