// The time of the bundled `validate` against a bare Node start, and how it grows with the suite.
// npx tsx bench/validate.ts
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const CLI = join(import.meta.dirname, '../dist/cli/index.js');

const caseText = (number: number): string => `id: case-${number}
description: Asks before it writes module ${number}, and follows the standards
tags: [generated, group-${number % 10}]
timeout: 90s
prompts:
  - text: Create src/module-${number}.js with a function that adds two numbers.
  - text: Yes, go ahead.
approvalStrategy:
  type: auto-approve
behavior:
  mustUseTools: [read, write]
  requiresApproval: true
expectedViolations:
  - rule: context-loading
    shouldViolate: false
    severity: error
`;

function writeSuite(folder: string, cases: number, files: number): string {
  const project = join(folder, `${cases}-in-${files}`);
  mkdirSync(join(project, 'evals'), { recursive: true });
  const size = cases / files;
  for (let file = 0; file < files; file++) {
    const texts = Array.from({ length: size }, (_, position) => caseText(file * size + position));
    writeFileSync(join(project, `evals/${file}.yaml`), texts.join('---\n'));
  }
  return project;
}

function timeOf(args: string[], cwd: string, cases?: number): number {
  const start = performance.now();
  const { status, stdout } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 26 });
  const time = performance.now() - start;
  if (status !== 0 || (cases && JSON.parse(stdout).cases.length !== cases))
    throw new Error(`Failed in ${cwd}`);
  return time;
}

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];

const folder = mkdtempSync(join(tmpdir(), 'bench-validate-'));
try {
  console.log('| Cases | Files | Median time | Times `node -e 0` |\n|--:|--:|--:|--:|');
  for (const [cases, files, rounds] of [
    [1, 1, 15],
    [500, 500, 3],
    [5000, 5000, 3],
    [5000, 1, 3],
  ]) {
    const project = writeSuite(folder, cases, files);
    // In pairs, so that other load on the machine slows both alike.
    const pairs = Array.from({ length: rounds }, () => ({
      bare: timeOf(['-e', '0'], project),
      validate: timeOf([CLI, 'validate', '--json'], project, cases),
    }));
    const time = median(pairs.map(({ validate }) => validate));
    const ratio = time / median(pairs.map(({ bare }) => bare));
    console.log(`| ${cases} | ${files} | ${time.toFixed(0)} ms | ${ratio.toFixed(1)} |`);
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
