// Writes action.yml and the tables of docs/settings.md from the settings schema: npx tsx scripts/settings-docs.ts
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { stringify } from 'yaml';
import * as z from 'zod';
import { ACTION_DEFAULTS, ACTION_INPUTS } from '../src/action/inputs.js';
import { OUTPUTS } from '../src/action/outputs.js';
import { kebabCase } from '../src/settings/names.js';
import { settingsSchema } from '../src/settings/schema.js';
import { table, withSections } from './doc-tables.js';

interface Setting {
  name: string;
  meaning: string;
  cliDefault: string | undefined;
  actionDefault: string | undefined;
}

function shown(value: unknown): string | undefined {
  return value === undefined || String(value) === '' ? undefined : `\`${value}\``;
}

function settings(): Setting[] {
  const { properties = {} } = z.toJSONSchema(settingsSchema, { io: 'input' });
  const overrides: Record<string, unknown> = ACTION_DEFAULTS;
  return Object.entries(properties).map(([key, property]) => {
    const {
      description = '',
      enum: choices,
      type,
      default: value,
    } = property as z.core.JSONSchema.JSONSchema;
    const [text = '', described] = description.split('. Default: ');
    const form = choices ? `: ${choices.map(shown).join(', ')}` : type === 'array' ? '. A list' : '';
    const cliDefault = shown(value) ?? described;
    return {
      name: kebabCase(key),
      meaning: text + form,
      cliDefault,
      actionDefault: shown(overrides[key]) ?? cliDefault,
    };
  });
}

export function actionYaml(): string {
  const described = (entries: [string, string][]): Record<string, object> =>
    Object.fromEntries(entries.map(([name, description]) => [name, { description }]));
  const inputs = described([
    ...settings().map(({ name, meaning, actionDefault }): [string, string] => [
      name,
      actionDefault ? `${meaning}. Default: ${actionDefault}` : meaning,
    ]),
    ...Object.entries(ACTION_INPUTS),
  ]);
  // biome-ignore lint/suspicious/noTemplateCurlyInString: the runner evaluates it
  inputs['github-token'] = { ...inputs['github-token'], default: '${{ github.token }}' };
  const action = {
    name: 'OpenCode Eval',
    description:
      'Tests your OpenCode agents on every pull request, comments with the results and gates the merge',
    branding: { icon: 'check-circle', color: 'green' },
    inputs,
    outputs: described(Object.entries(OUTPUTS)),
    runs: { using: 'node24', main: 'dist/action/index.js' },
  };
  const note =
    '# Written by scripts/settings-docs.ts. Settings have no default here: it would beat the config file.';
  return `${note}\n${stringify(action, { lineWidth: 0 })}`;
}

export function withTables(page: string): string {
  const pairs = (entries: object): string[][] =>
    Object.entries(entries).map(([name, text]) => [`\`${name}\``, text]);
  const tables = {
    settings: table(
      ['Setting', 'Default', 'Meaning'],
      settings().map(({ name, meaning, cliDefault = 'none', actionDefault = 'none' }) => [
        `\`${name}\``,
        cliDefault === actionDefault ? cliDefault : `action ${actionDefault}, CLI ${cliDefault}`,
        meaning,
      ]),
    ),
    inputs: table(['Input', 'Meaning'], pairs(ACTION_INPUTS)),
    outputs: table(['Output', 'Value'], pairs(OUTPUTS)),
  };
  return withSections(page, tables);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync('action.yml', actionYaml());
  writeFileSync('docs/settings.md', withTables(readFileSync('docs/settings.md', 'utf8')));
}
