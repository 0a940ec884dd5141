import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { PAGES, withEvaluatorTables } from '../scripts/evaluator-docs.js';
import { loadSettings } from '../src/settings/load.js';
import { loadSuite } from '../src/suite/load.js';
import { createProject, writeFiles } from './support/project.js';

const pages = ['README.md', ...globSync('docs/*.md')].map((page) => ({
  page,
  text: readFileSync(page, 'utf8'),
}));
const examples = pages.flatMap(({ page, text }) =>
  [...text.matchAll(/^```ya?ml\n(.*?)^```/gms)].map(([, yaml], position) => ({
    name: `${page} ${position + 1}`,
    yaml,
  })),
);
const { inputs } = parse(readFileSync('action.yml', 'utf8'));

function workflowProblems(content: string) {
  const errors = parseWorkflow(
    { name: 'workflow.yml', content },
    new NoOperationTraceWriter(),
  ).context.errors.getErrors();
  const steps = Object.values<{ steps }>(parse(content).jobs).flatMap((job) => job.steps);
  const given = steps
    .filter(({ uses }) => uses?.startsWith('OWNER/'))
    .flatMap((step) => Object.keys(step.with ?? {}));
  return [...errors, ...given.filter((name) => !(name in inputs))];
}

function problemsOf(yaml: string) {
  if (/^jobs:/m.test(yaml)) return workflowProblems(yaml);
  const isConfig = yaml.startsWith('# opencode-eval.yaml');
  const workingDirectory = createProject({ [isConfig ? 'opencode-eval.yaml' : 'evals/example.yaml']: yaml });
  const { settings, warnings } = loadSettings({ given: { workingDirectory }, source: 'option' });
  if (isConfig) return warnings;
  // The fixtures and judges that an example names.
  for (const [path] of yaml.matchAll(/\b(fixtures|hidden|judges|rules)\/[\w./-]+/g))
    writeFiles(workingDirectory, { [`evals/${path}${path.includes('.') ? '' : '/file'}`]: '' });
  const suite = loadSuite(settings);
  return [...suite.errors, ...suite.warnings];
}

test.each(examples)('the YAML example $name loads', ({ yaml }) => {
  expect(problemsOf(yaml)).toEqual([]);
});

test.each(pages)('$page asks no registry for a name that is not ours', ({ text }) => {
  expect(text).not.toMatch(/\b(npx|pnpx|bunx|dlx|npm (exec|i|install))( -\S+)* opencode-eval/);
});

test('a wrong example would be noticed', () => {
  expect(examples.length).toBeGreaterThan(20);
  expect(problemsOf('prompt: Hi\nevaluators: [approval-gate]\nunheard: 1')).not.toEqual([]);
});

test.each(pages)('the links of $page lead somewhere', ({ page, text }) => {
  const prose = text.replace(/^```.*?^```|`[^`\n]*`/gms, '');
  const links = [...prose.matchAll(/(?:\]\(|src=")(?!https?:)([^)"#]*)(?:#([^)]+))?[)"]/g)];
  const broken = links.filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(target)) return true;
    const headings = anchor ? (readFileSync(target, 'utf8').match(/^#+ .*/gm) ?? []) : [];
    const slug = (heading) =>
      heading
        .toLowerCase()
        .replace(/^#+ |[^\w -]/g, '')
        .replaceAll(' ', '-');
    return anchor && !headings.map(slug).includes(anchor);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test.each(Object.entries(PAGES))(
  'the tables of %s are current (npx tsx scripts/evaluator-docs.ts)',
  (path, kind) => {
    const page = readFileSync(path, 'utf8');
    expect(page).toBe(withEvaluatorTables(page, kind));
  },
);
