// Writes the tables of options and violations in the manual from the descriptors: npx tsx scripts/evaluator-docs.ts
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Descriptor } from '../src/evaluators/define.js';
import { EVALUATORS } from '../src/evaluators/lookup.js';
import { unwrap } from '../src/input/shapes.js';
import { table, withSections } from './doc-tables.js';

export const PAGES = { 'docs/evaluators.md': 'rule', 'docs/judges.md': 'judge' } as const;

function optionRows({ options }: Descriptor): string[][] {
  return Object.entries(options.shape).map(([name, field]) => {
    const meaning = (field.description ?? unwrap(field).description ?? '').replace(/\.$/, '');
    const { defaultValue } = field.def;
    const hasDefault = defaultValue !== undefined && !Array.isArray(defaultValue);
    const shown = unwrap(field).meta()?.form === 'duration' ? `${defaultValue / 1000}s` : defaultValue;
    return [`\`${name}\``, hasDefault ? `${meaning}. Default \`${shown}\`` : meaning];
  });
}

function tablesOf(evaluator: Descriptor): string {
  const options = optionRows(evaluator);
  const violations = Object.entries(evaluator.violations).map(([type, { severity, settles, when }]) => [
    `\`${type}\``,
    severity,
    settles === 'at-once' ? 'at once' : 'at the end',
    when,
  ]);
  return [
    evaluator.aliases && `Also named ${evaluator.aliases.map((alias) => `\`${alias}\``).join(' or ')}.\n`,
    options.length > 0 && table(['Option', 'Meaning'], options),
    violations.length > 0 && table(['Violation', 'Severity', 'Settled', 'Cause'], violations),
  ]
    .filter(Boolean)
    .join('\n');
}

export function withEvaluatorTables(page: string, kind: Descriptor['kind']): string {
  const own = EVALUATORS.filter((evaluator) => evaluator.kind === kind);
  const index = own.map(({ name, summary }) => [`[\`${name}\`](#${name})`, summary]);
  return withSections(page, {
    ...(kind === 'rule' && { rules: table(['Rule', 'Checks that'], index) }),
    ...Object.fromEntries(own.map((evaluator) => [evaluator.name, tablesOf(evaluator)])),
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  for (const [path, kind] of Object.entries(PAGES))
    writeFileSync(path, withEvaluatorTables(readFileSync(path, 'utf8'), kind));
